# A rigid base plate, angle or continuous shoe on top of wood. One row of fasteners pulls while a block of wood bears at the far edge.
# The plate's own bending is not checked here.
pack: wood-plate
document: guardspec method
component: {title: Base on wood, standards: [nds, lumber]}

dimensions:
  width: {title: Width that bears along the run, symbol: B, unit: in}
  arm: {title: Distance across the run from the row in tension to the edge that bears, symbol: d, unit: in}
  count: {title: Fasteners in that row, symbol: n_t, formula: 2, source: Bearing blocks}
  fasteners: {title: Fasteners in all, symbol: n_tot, formula: 4, source: Bearing blocks}
  pitch: {title: Minimum spacing of the fasteners, symbol: s_1, unit: in}
  gauge: {title: Spacing of the rows across the run, symbol: s_2, unit: in, formula: pitch, source: Bearing blocks}
  along_width: {title: Width that bears across the run, symbol: N, unit: in, formula: width, source: Bearing blocks}
  along_arm: {title: Distance along the run from the row in tension to the edge that bears, symbol: d_run, unit: in, formula: arm, source: Bearing blocks}
  decking: {title: Thickness of the decking under the plate, symbol: t_d, unit: in, formula: decking_thickness if given(decking_thickness) else 0, source: Bearing blocks}
  grip: {title: Thickness that a screw passes through above the decking, symbol: t_g, unit: in, formula: plate_thickness, source: Fasteners in wood}
  wood_screw: {title: The fasteners are wood screws, formula: false, source: Fasteners in wood}
  diameter: {title: Diameter of the fasteners, symbol: D_n, unit: in}
  through_bolt: {title: The fasteners are through bolts, formula: false, source: Fasteners in wood}
  fastener_length: {title: Length of a screw under its head, symbol: L, unit: in, optional: true}
  fully_threaded: {title: The lags are threaded to the head, formula: false, source: Fasteners in wood}
  plate_thickness: {title: Thickness of the part that the fasteners bear on, symbol: t_p, unit: in}
  plate_bearing: {title: "Its dowel bearing strength: 87,000 for steel, 33,000 for aluminum, 0 for wood", symbol: F_e, unit: psi, formula: 87000, source: Fasteners in wood}
  stated_duration: {title: Load duration factor for guard loads where the job gives none, symbol: C_Dr, formula: 1, source: Load duration}
  gravity: {title: Specific gravity of the wood, symbol: G, formula: specific_gravity, source: Fasteners in wood}
  crushing: {title: Reference compression across the grain, symbol: F_cperp, unit: psi, formula: wood_bearing_reference, source: Fasteners in wood}
  wood_thickness: {title: Thickness of the wood, symbol: t_m, unit: in, formula: blocking_thickness, source: Fasteners in wood}
  by_others: {title: The fasteners are chosen by others, formula: false, source: Fasteners in wood}
  rated_tension: {title: Allowable tension in this wood of a fastener chosen by others, symbol: T_a, unit: lb, optional: true}
  spacing: {title: "Spacing of the fasteners along a continuous shoe, whose loads are then for one foot", symbol: s_0, unit: in, optional: true}
  supports: {title: Connections in the run, formula: post_count, source: Quantities}
  shear_point: {title: Shear from the point load, symbol: V_P, unit: lb, formula: reaction_shear_point, source: Reactions}
  shear_line: {title: Shear from the line load, symbol: V_L, unit: lb, formula: reaction_shear_line, source: Reactions}
  shear_wind: {title: Shear from wind, symbol: V_W, unit: lb, formula: reaction_shear_wind, source: Reactions}
  moment_point: {title: Moment from the point load, symbol: M_P, unit: in-lb, formula: reaction_moment_point, source: Reactions}
  moment_line: {title: Moment from the line load, symbol: M_L, unit: in-lb, formula: reaction_moment_line, source: Reactions}
  moment_wind: {title: Moment from wind, symbol: M_W, unit: in-lb, formula: reaction_moment_wind, source: Reactions}
  pull_shear: {title: Pull of the cables along the run, symbol: V_c, unit: lb, formula: 0 if given(spacing) else reaction_pull_shear, source: Reactions}
  pull_moment: {title: Moment from the cables along the run, symbol: M_c, unit: in-lb, formula: 0 if given(spacing) else reaction_pull_moment, source: Reactions}
  cross_pull_shear: {title: Pull of the cables across the run, symbol: V_x, unit: lb, formula: 0 if given(spacing) else reaction_cross_pull_shear, source: Reactions}
  cross_pull_moment: {title: Moment from the cables across the run, symbol: M_x, unit: in-lb, formula: 0 if given(spacing) else reaction_cross_pull_moment, source: Reactions}
  along_shear: {title: Shear from the point load along the run, symbol: V_r, unit: lb, formula: 0 if given(spacing) else reaction_shear_along, source: Reactions}
  along_moment: {title: Moment from the point load along the run, symbol: M_r, unit: in-lb, formula: 0 if given(spacing) else reaction_moment_along, source: Reactions}

values:
  share: {title: Share of the loads given that these fasteners take, symbol: k_sh, formula: spacing / 12 if given(spacing) else 1, source: Bearing blocks}
  area_factor:
    title: Bearing area factor
    symbol: C_b
    formula: 1 if given(spacing) or near_end else bearing_area_factor(wood_bearing_length=max(width, along_width))
    source: {document: NDS 2018, clause: "3.10.4"}
  near_end: {title: The base is within 3 in of the end of the wood, formula: given(end_distance) and end_distance < 4, source: Blocking and edges}
  bearing_stress:
    title: Allowable bearing under the plate, at most 360 psi on decking
    symbol: F_cperp'
    unit: psi
    formula: min(crushing * wet_bearing_factor * area_factor, 360 if decking > 0 else 9999)
    source: [{document: NDS 2018, clause: "3.10.2"}, Bearing blocks]
  bearing_moment:
    {title: Moment at which the block reaches the fasteners, symbol: M_b, unit: in-lb, formula: bearing_stress * width * arm ** 2 / 2, source: Bearing blocks}
  along_bearing_moment:
    {title: Moment along the run at which the block reaches the fasteners, symbol: M_br, unit: in-lb, formula: bearing_stress * along_width * along_arm ** 2 / 2, source: Bearing blocks}

  # One load, given by a call, with the cables' pull.
  moment: {title: Moment across the run, symbol: M, unit: in-lb, formula: 0, source: Bearing blocks}
  turning: {title: Moment along the run, symbol: M_a, unit: in-lb, formula: 0, source: Bearing blocks}
  bearing_use:
    title: Share of the wood's bearing strength that is used
    symbol: u_c
    formula: (share * moment + cross_pull_moment) / bearing_moment + (turning + pull_moment) / along_bearing_moment
    source: Bearing blocks
  tension:
    title: Tension in the most loaded fastener
    symbol: T_1
    unit: lb
    formula: ((share * moment + cross_pull_moment) / arm + (turning + pull_moment) / along_arm) * 2 / (1 + sqrt(max(0, 1 - bearing_use))) / count
    source: Bearing blocks

  peak_moment:
    title: Maximum moment on the blocking
    symbol: M_max
    unit: in-lb
    formula: share * max(moment_point, moment_line, moment_wind) + cross_pull_moment
    source: Blocking and edges
  # Blocking that spans between joists along the guard is twisted by the post, and each end takes half.
  is_twisted: {title: A post may stand on blocking that it twists, formula: not given(spacing) and not end_grain, source: Blocking and edges}
  torsion_modulus:
    title: Torsional section modulus that the blocking needs
    symbol: W_t
    unit: in3
    formula: >-
      max((max(moment_point, moment_line) + cross_pull_moment) / guard_duration, (moment_wind + cross_pull_moment) / wind_duration, cross_pull_moment / 0.9)
      / (2 * (lumber_shear if given(wood_species) else 135) * (0.97 if wood_is_wet else 1))
    source: Blocking and edges
  block_thickness:
    title: Minimum thickness of blocking 7-1/4 in wide, or square if thicker
    unit: in
    formula: 3.5 if torsion_modulus <= 22.9 else 5.5 if torsion_modulus <= 50 else max(7.25, ceil((torsion_modulus / 0.208) ** (1 / 3) - 0.25) + 0.25)
    source: Blocking and edges
  block_width:
    {title: Minimum width of the blocking, unit: in, formula: "max(7.25, block_thickness, along_width, gauge + 2 * least_edge)", source: Blocking and edges}
  least_edge: {title: Minimum edge distance, unit: in, formula: 4 * diameter, source: {document: NDS 2018, clause: Table 12.5.1C}}
  least_end:
    {title: Minimum end distance, unit: in, formula: (7 if pull_shear > 0 else 4) * diameter, source: {document: NDS 2018, clause: Table 12.5.1A}}
  stated_end: {title: End distance counted on, unit: in, formula: "least_end if given(spacing) or near_end else max(least_end, 4)", source: Blocking and edges}

components:
  fasteners_in_wood:
    component: wood-fastener
    where: not by_others
    source: Bearing blocks
    dimensions:
      diameter: diameter
      through_bolt: through_bolt
      fastener_length: fastener_length
      fully_threaded: fully_threaded
      side_thickness: plate_thickness
      side_bearing: plate_bearing
      stated_duration: stated_duration
      specific_gravity: gravity
      wood_bearing_reference: crushing
      wood_thickness: wood_thickness
      wood_screw: wood_screw
      grip: grip + decking
      pitch: pitch
      total: supports * fasteners
      tension_point: tension(moment=moment_point)
      tension_line: tension(moment=moment_line)
      tension_wind: tension(moment=moment_wind)
      across_point: (share * shear_point + cross_pull_shear) / fasteners
      across_line: (share * shear_line + cross_pull_shear) / fasteners
      across_wind: (share * shear_wind + cross_pull_shear) / fasteners
      tension_vertical: tension + (share * shear_point if given(spacing) else point_load) / fasteners
      across_vertical: cross_pull_shear / fasteners
      tension_run: tension(turning=along_moment)
      across_run: (cross_pull_shear + (0 if pull_shear > 0 else along_shear)) / fasteners
      along_run: (pull_shear + along_shear) / fasteners if pull_shear > 0 else 0
      tension_permanent: tension
      across_permanent: cross_pull_shear / fasteners
      along_permanent: pull_shear / fasteners

checks:
  bearing:
    title: Wood crushing under the base
    part: anchorage
    demand:
      point: bearing_moment * max(bearing_use(moment=moment_point), bearing_use(turning=along_moment))
      line: bearing_moment * bearing_use(moment=moment_line)
      wind: bearing_moment * bearing_use(moment=moment_wind)
    capacity: bearing_moment
    unit: in-lb
    source: [{document: NDS 2018, clause: "3.10.2"}, Bearing blocks]
  rated:
    title: Fasteners chosen by others, against their rated strength
    part: anchorage
    where: by_others
    demand: {point: tension(moment=moment_point), line: tension(moment=moment_line), wind: tension(moment=moment_wind)}
    capacity: rated_tension
    unit: lb
    source: Bearing blocks
  edge:
    title: Minimum distance from the fasteners to each edge of the wood
    advice: "Fasteners too near the edge of the wood: {capacity} in. They need {demand} in."
    part: anchorage
    where: given(edge_distance) or given(curb_width)
    demand: least_edge
    capacity: >-
      (min(edge_distance, curb_width - edge_distance - gauge) if given(curb_width) else edge_distance) if given(edge_distance)
      else (curb_width - gauge) / 2
    unit: in
    source: {document: NDS 2018, clause: Table 12.5.1C}
  end:
    title: Minimum distance from the fasteners to the end of the wood
    advice: "Fasteners too near the end of the wood: {capacity} in. They need {demand} in."
    part: anchorage
    where: given(end_distance)
    demand: least_end
    capacity: end_distance
    unit: in
    source: {document: NDS 2018, clause: Table 12.5.1A}
  torsion:
    title: Thickness that the blocking needs against twisting
    part: anchorage
    where: is_twisted and given(blocking_thickness)
    demand: block_thickness
    capacity: blocking_thickness
    unit: in
    otherwise: review
    review_kind: engineering
    advice: This matters where the grain runs along the guard. Use thicker blocking, or have wider blocking, or a beam across the guard, checked.
    source: Blocking and edges
  pull_through_decking:
    title: A post that anchors cables should stand directly on the blocking
    unmet_title: A post that anchors cables stands on decking, not directly on the blocking
    part: anchorage
    where: decking > 0 and pull_shear > 0
    require: false
    otherwise: review
    review_kind: unchecked
    advice: Bending of the fasteners through the decking is not calculated. Cut the decking away and set the plate on the blocking.
    source: Blocking and edges

notes:
  blocking:
    kind: condition
    text: >-
      The whole base bears on solid blocking or a beam, or on solid wood decking over it, and never on decking alone.
      The fasteners are at least {least_edge/16} in from its edges and {stated_end/16} in from its ends. It is fastened
      to the joists to carry {peak_moment} in-lb at each fastening point, without nails or screws pulled from end grain.
    source: Blocking and edges
  torsion:
    kind: condition
    where: is_twisted
    text: Blocking whose grain runs along the guard is one piece at least {block_thickness/16} in thick and {block_width/16} in wide, with the post near the middle of its length.
    source: Blocking and edges
  shrinkage:
    kind: condition
    when: {weather: exposed}
    where: gauge > 5 and not end_grain
    text: >-
      The rows are {gauge} in apart, which may be across the grain. Use wood that was dried after treatment, so that shrinkage does not split it.
    source: {document: NDS 2018, clause: "12.5.1.3"}
  cable_blocking:
    kind: condition
    where: pull_shear > 0
    text: Under each end post the grain of the blocking runs along the cables, and the blocking also carries {pull_shear} lb and {pull_moment} in-lb along them.
    source: Blocking and edges
