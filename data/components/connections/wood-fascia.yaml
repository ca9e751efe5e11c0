# A post, bracket or continuous shoe on the side of a wood rim or beam. Pushed outward, it bears at its foot and the upper row pulls.
# Pushed inward, it bears at the top of the wood and the lower row pulls. Depths are below the mounting surface.
pack: wood-fascia
document: guardspec method
component: {title: Fascia mount on wood, standards: [nds]}

fields:
  held_end:
    type: boolean
    order: 83
    default: false
    remedies: [true]
    label: Top rail held at one end
    phrases: {"true": the top rail is fastened to a wall or turns a corner at one end, "false": neither end of the top rail is held}
    help: Whether the top rail is fastened to a wall, or turns a corner, at one end of the run. A short run on a wood fascia may need it.

dimensions:
  width: {title: Width that bears along the run, symbol: B, unit: in}
  face_top: {title: Depth to the top of the bearing face, symbol: z_t, unit: in}
  upper_row: {title: Depth to the upper row, symbol: z_1, unit: in}
  lower_row: {title: Depth to the lower row, symbol: z_2, unit: in}
  face_bottom: {title: Depth to the bottom of the bearing face, symbol: z_b, unit: in}
  least_tie: {title: "Least pull for which the rim is tied, where no drawing locates the holes", unit: lb, formula: 0, source: Fixtures with no drawing}
  count: {title: Fasteners in a row, symbol: n_t, formula: 2, source: Bearing blocks}
  fasteners: {title: Fasteners in all, symbol: n_tot, formula: 2 * count, source: Bearing blocks}
  gauge: {title: Spacing of the fasteners in a row, symbol: s_1, unit: in, formula: 0, source: Bearing blocks}
  row_gap: {title: "Distance from each outer row to a row between them, or 0", symbol: s_3, unit: in, formula: 0, source: Bearing blocks}
  pitch:
    title: Minimum spacing of the fasteners
    unit: in
    formula: spacing if given(spacing) else min(gauge if count > 1 else 99, row_gap if row_gap > 0 else rise if rise > 0 else 99)
    source: Bearing blocks
  wood_edge: {title: "Wood above the upper row and below the lower, where the detail fixes it", symbol: c_0, unit: in, formula: 4 * diameter, source: Blocking and edges}
  weight: {title: Weight of the guard, symbol: P_D, unit: lb}
  offset: {title: Distance from the face of the wood to the center of the guard, symbol: e_f, unit: in}
  grip: {title: Thickness that a screw passes through before the wood, symbol: t_g, unit: in, formula: plate_thickness, source: Fasteners in wood}
  end_restraint: {title: A top rail fixed at its end may take the load along the run, formula: false, source: Along the run}
  ends_at_wall: {title: The design fastens the top rail to a wall, formula: false, source: Along the run}
  washer_room: {title: Widest washer that fits, unit: in, formula: pitch, source: Fasteners in wood}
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
  rise: {title: Distance between the outer rows, symbol: s_2, unit: in, formula: lower_row - upper_row, source: Bearing blocks}
  decking: {title: Depth to the top of the rim, symbol: t_d, unit: in, formula: decking_thickness if given(decking_thickness) else 0, source: Blocking and edges}
  wood_top: {title: Depth at which the mount begins to bear on the rim, symbol: z_w, unit: in, formula: "max(face_top, decking)", source: Blocking and edges}
  top_edge:
    title: Wood above the upper row
    symbol: c_top
    unit: in
    formula: min(wood_edge, max(0, upper_row - decking)) if decking > 0 else wood_edge
    source: Blocking and edges
  near_end: {title: The mount is within 3 in of the end of the wood, formula: given(end_distance) and end_distance < clear_end, source: Blocking and edges}
  clear_end: {title: End distance that leaves 3 in of wood past the mount, unit: in, formula: 3 + (width - gauge) / 2, source: Blocking and edges}
  bearing_rate:
    title: Allowable bearing for each inch of the block
    symbol: q
    unit: lb/in
    formula: crushing * wet_bearing_factor * (width + 0.375 if width < 6 and not given(spacing) and not near_end else width)
    source: [{document: NDS 2018, clause: "3.10.2"}, {document: NDS 2018, clause: "3.10.4"}]
  second_row:
    title: Tension in a row between the outer ones, as a share of theirs
    symbol: k_2
    formula: max(0, 1 - 2 * row_gap / min(face_bottom - upper_row, lower_row - wood_top)) if row_gap > 0 else 0
    source: Bearing blocks
  shift: {title: Distance from an outer row to the center of the tension, symbol: y_0, unit: in, formula: row_gap * second_row / (1 + second_row), source: Bearing blocks}
  outward_arm: {title: Lever under outward load, symbol: d_o, unit: in, formula: "max(0.001, face_bottom - upper_row - shift)", source: Bearing blocks}
  inward_arm: {title: Lever under inward load, symbol: d_i, unit: in, formula: "max(0.001, lower_row - wood_top - shift)", source: Bearing blocks}
  outward_limit:
    {title: Outward moment at which the block reaches the fasteners, symbol: M_bo, unit: in-lb, formula: bearing_rate * outward_arm ** 2 / 2, source: Bearing blocks}
  inward_limit:
    {title: Inward moment at which the block reaches the fasteners, symbol: M_bi, unit: in-lb, formula: bearing_rate * inward_arm ** 2 / 2, source: Bearing blocks}

  # One load across the run, given by a call, with the weight and the cables' pull.
  moment: {title: Moment at the mounting surface, symbol: M, unit: in-lb, formula: 0, source: Bearing blocks}
  shear: {title: Shear at the mounting surface, symbol: V, unit: lb, formula: 0, source: Bearing blocks}
  push: {title: Force across the run, symbol: H, unit: lb, formula: share * shear + cross_pull_shear, source: Bearing blocks}
  outward_moment:
    title: Moment about the upper fasteners
    symbol: M_o
    unit: in-lb
    formula: share * (moment + weight * offset) + cross_pull_moment + push * (upper_row + shift)
    source: Bearing blocks
  inward_moment:
    {title: Moment about the lower fasteners, symbol: M_i, unit: in-lb, formula: share * moment + cross_pull_moment + push * (lower_row - shift), source: Bearing blocks}
  bearing_use:
    {title: Share of the wood's bearing strength that is used, symbol: u_c, formula: "max(outward_moment / outward_limit, inward_moment / inward_limit)", source: Bearing blocks}
  row_tension:
    title: Tension in the fasteners that pull
    symbol: T_row
    unit: lb
    formula: >-
      max(2 * outward_moment / outward_arm / (1 + sqrt(max(0, 1 - outward_moment / outward_limit))) + push,
      2 * inward_moment / inward_arm / (1 + sqrt(max(0, 1 - inward_moment / inward_limit))) - push)
    source: Bearing blocks

  # A force along the run twists the fasteners in the plane of the face, and pries one side away from it.
  drag: {title: Force along the run, symbol: F_drag, unit: lb, formula: pull_shear, source: Bearing blocks}
  twist: {title: Moment along the run, symbol: M_a, unit: in-lb, formula: pull_moment, source: Bearing blocks}
  twist_rate:
    title: Shear in a corner fastener for each inch from the center of the group
    symbol: f_tor
    unit: lb/in
    formula: (twist + drag * (upper_row + rise / 2)) / max(0.001, count * (gauge ** 2 + rise ** 2) / 2)
    source: Bearing blocks
  tension:
    title: Tension in the most loaded fastener
    symbol: T_1
    unit: lb
    formula: row_tension / (count * (1 + second_row)) + drag * offset / (0.8 * (width + gauge))
    source: Bearing blocks
  along: {title: Shear along the grain in one fastener, symbol: V_a, unit: lb, formula: drag / fasteners + twist_rate * rise / 2, source: Bearing blocks}

  # A row nearer than four diameters to the edge that it pushes toward takes no vertical load.
  hangers:
    {title: Fasteners that take vertical load, symbol: n_v, formula: "fasteners if top_edge >= 4 * diameter else max(0.001, fasteners - count)", source: Blocking and edges}
  across: {title: Permanent shear across the grain in one fastener, symbol: V_D, unit: lb, formula: share * weight / hangers + twist_rate * gauge / 2, source: Bearing blocks}
  vertical_load:
    {title: Vertical guard load, symbol: P_v, unit: lb, formula: "share * max(shear_point if given(spacing) else point_load, shear_line)", source: Reactions}

  tension_point: {title: Tension under the point load, symbol: T_PL, unit: lb, formula: "tension(moment=moment_point, shear=shear_point)", source: Bearing blocks}
  tension_line: {title: Tension under the line load, symbol: T_LL, unit: lb, formula: "tension(moment=moment_line, shear=shear_line)", source: Bearing blocks}
  tension_wind: {title: Tension under wind, symbol: T_WL, unit: lb, formula: "tension(moment=moment_wind, shear=shear_wind)", source: Bearing blocks}
  row_pull:
    {title: Maximum pull of one row, unit: lb, formula: "count * (1 + second_row) * max(tension_point, tension_line, tension_wind)", source: Blocking and edges}
  tie_force:
    title: Maximum pull on the rim
    symbol: T_max
    unit: lb
    formula: max(row_pull, least_tie)
    source: Blocking and edges
  ratio:
    title: Maximum ratio of the fasteners and the wood behind them
    formula: >-
      max(fasteners_in_wood.ratio, bearing_use(moment=moment_wind, shear=shear_wind),
      bearing_use(moment=max(moment_point, moment_line), shear=max(shear_point, shear_line)))
    source: Fixtures with no drawing
  # A twist along the run pushes one side of the mount up and the other down, across the grain of the rim.
  rim_depth:
    title: Depth of the rim
    symbol: d_rim
    unit: in
    formula: max(rise + top_edge + wood_edge, given_joist_depth if given(joist_size) else 0)
    source: Blocking and edges
  engaged_depth: {title: Depth from the loaded edge to the farthest fastener, symbol: d_e, unit: in, formula: rise + top_edge, source: Blocking and edges}
  splitting_strength:
    title: Allowable permanent shear in the rim at the fasteners
    symbol: V_r'
    unit: lb
    formula: >-
      2 / 3 * 0.9 * (lumber_shear if given(wood_species) else 135) * (0.97 if wood_is_wet else 1)
      * fasteners_in_wood.penetration * engaged_depth
      * (1 if given(end_distance) and end_distance >= 5 * rim_depth else (engaged_depth / rim_depth) ** 2)
    source: {document: NDS 2018, clause: "3.4.3.3"}
  rail_takes_run:
    title: The load along the run is left to the top rail
    formula: fasteners_in_wood.needs_restraint or end_restraint and (fasteners_in_wood.end_is_held or not fasteners_in_wood.run_is_required)
    source: Along the run
  least_end:
    title: Minimum end distance
    unit: in
    formula: (7 if pull_shear + along_shear > 0 else 4) * diameter
    source: {document: NDS 2018, clause: Table 12.5.1A}
  stated_end:
    {title: End distance counted on, unit: in, formula: "least_end if given(spacing) or near_end else max(least_end, clear_end)", source: Blocking and edges}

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
      grip: grip
      pitch: pitch
      washer_room: min(washer_room, max(1, 2 * top_edge)) if top_edge < wood_edge else washer_room
      total: supports * fasteners
      tension_point: tension_point
      tension_line: tension_line
      tension_wind: tension_wind
      across_point: across
      across_line: across
      across_wind: across
      tension_vertical: tension(moment=vertical_load * offset / share)
      across_vertical: across + vertical_load / hangers
      tension_run: tension(drag=pull_shear + along_shear)
      across_run: across(drag=pull_shear + along_shear, twist=pull_moment + along_moment)
      along_run: along(drag=pull_shear + along_shear, twist=pull_moment + along_moment)
      end_restraint: end_restraint
      end_is_held: end_restraint and (held_end or ends_at_wall or ends == 'returns' or corner_count > 0)
      tension_permanent: tension
      across_permanent: across
      along_permanent: along

checks:
  bearing:
    title: Wood crushing behind the fascia mount
    part: anchorage
    demand:
      point: outward_limit * bearing_use(moment=moment_point, shear=shear_point)
      line: outward_limit * bearing_use(moment=moment_line, shear=shear_line)
      wind: outward_limit * bearing_use(moment=moment_wind, shear=shear_wind)
    capacity: outward_limit
    unit: in-lb
    source: [{document: NDS 2018, clause: "3.10.2"}, Bearing blocks]
  splitting:
    title: Rim splitting at the fasteners under the pull of the cables
    part: anchorage
    where: pull_shear > 0 and gauge > 0 and not by_others
    demand: across * fasteners / count
    capacity: splitting_strength
    unit: lb
    otherwise: review
    review_kind: engineering
    advice: Spread the rows over the depth of the rim, or use thicker wood, a wider end plate or less cable tension.
    source: [{document: NDS 2018, clause: "3.4.3.3"}, Blocking and edges]
  splitting_along:
    title: Rim splitting at the fasteners, with the load along the run
    part: anchorage
    load: point
    where: along_shear > 0 and gauge > 0 and not by_others and not rail_takes_run
    demand: across(drag=pull_shear + along_shear, twist=pull_moment + along_moment) * fasteners / count
    capacity: splitting_strength / 0.9 * fasteners_in_wood.guard_duration
    unit: lb
    otherwise: review
    review_kind: engineering
    advice: Spread the rows over the depth of the rim, or use thicker wood or a wider plate.
    source: [{document: NDS 2018, clause: "3.4.3.3"}, Blocking and edges]
  rated:
    title: Fasteners chosen by others, against their rated strength
    part: anchorage
    where: by_others
    demand: {point: tension_point, line: tension_line, wind: tension_wind}
    capacity: rated_tension
    unit: lb
    source: Bearing blocks
  edge:
    title: Minimum distance from the fasteners to the edge of the wood
    advice: "Fasteners too near the edge of the wood: {capacity} in. They need {demand} in."
    part: anchorage
    demand: (4 if top_edge >= 4 * diameter and given(edge_distance) else 1.5) * diameter
    capacity: min(top_edge, edge_distance) if given(edge_distance) else top_edge
    unit: in
    source: {document: NDS 2018, clause: Table 12.5.1C}
  fit:
    title: Depth that the mount reaches, against the bottom of the rim
    advice: The mount reaches {demand} in below the top of the deck, and the rim only {capacity} in. Use a deeper rim or a shorter mount.
    part: anchorage
    where: given(joist_size)
    demand: max(face_bottom, lower_row + wood_edge)
    capacity: (decking_thickness if given(decking_thickness) else min(face_top, 1.5)) + given_joist_depth
    unit: in
    source: Blocking and edges
  end:
    title: Minimum distance from the fasteners to the end of the wood
    advice: "Fasteners too near the end of the wood: {capacity} in. They need {demand} in."
    part: anchorage
    where: given(end_distance)
    demand: least_end
    capacity: end_distance
    unit: in
    source: {document: NDS 2018, clause: Table 12.5.1A}

notes:
  backing:
    kind: condition
    text: >-
      Solid wood backs the mount from {wood_top/16} to {face_bottom/16} in below the top of the deck, with the upper fasteners at {upper_row/16} in.
      They are at least {top_edge/16} in from its top edge, {wood_edge/16} in from its bottom edge, and {stated_end/16} in from its ends.
    source: Blocking and edges
  shrinkage:
    kind: condition
    when: {weather: exposed}
    where: rise > 5
    text: The outer rows are {rise} in apart across the grain. Use wood that was dried after treatment, or slot the lower holes, so that shrinkage does not split it.
    source: {document: NDS 2018, clause: "12.5.1.3"}
  tied_rim:
    kind: condition
    text: >-
      The rim or beam is tied back to the joists, top and bottom, for {tie_force} lb at each fastening point, so that it cannot roll.
      Nails or screws into the ends of the joists do not count.
    source: Blocking and edges
