# Bending of a plate that is welded to a post, with an anchor near each corner, on any substrate. The anchors are checked elsewhere.
# On a floor the post stands on the plate. On a fascia it is welded down the plate's whole height.
# A product sizes the plate with `thickness_needed`, and gives the thickness back.
pack: base-plate
document: guardspec method
component: {title: Base plate}

documents:
  AISC Design Guide 1: {title: Base Plate and Anchor Rod Design, edition: 2nd, kind: recommendation, confirmed: false}

fields:
  plate_width:
    {type: number, symbol: B, design: true, order: 170, unit: in, min: 2, max: 24, label: Plate width, help: "The width of a post's square base plate, or its fascia plate.",
     phrase: "plates {value} wide", rounds: up}
  plate_thickness:
    type: number
    symbol: t_p
    design: true
    order: 171
    unit: in
    min: 0.1
    max: 2
    label: Plate thickness
    phrase: "plates {value} thick"
    rounds: up
    help: The thickness of a post's base plate or fascia plate. Left out, it is sized for you.

dimensions:
  on_face: {title: The plate is on a fascia, formula: false, source: Plates}
  length_across: {title: "Length of the plate across the run, or its height on a fascia", symbol: N, unit: in}
  length_along: {title: Length of the plate along the run, symbol: B, unit: in}
  gauge: {title: "Distance between the rows of anchors, or 0 for one row", symbol: s_2, unit: in}
  pitch: {title: Spacing of the anchors along the run, symbol: s_1, unit: in}
  heel: {title: Minimum length of plate beyond a row of anchors, symbol: e_p, unit: in, formula: (length_across - gauge) / 2, source: Plates}
  drop: {title: Depth of the plate's foot below the mounting surface, symbol: z_p, unit: in, formula: 0, source: Plates}
  post_depth: {title: Size of the post across the run, symbol: d, unit: in}
  post_width: {title: Size of the post along the run, symbol: b_w, unit: in}
  round: {title: The post is round}
  bolt: {title: Diameter of an anchor, symbol: d_a, unit: in}
  weld: {title: Size of the weld, symbol: w, unit: in, formula: weld_size, source: Plates}
  thickness: {title: Thickness of the plate, symbol: t_p, unit: in, formula: plate_thickness, source: Plates}
  yield_stress: {title: Yield strength of the plate at the weld, symbol: F_yp, unit: psi, formula: 36000, source: Plates}
  elasticity: {title: Modulus of elasticity, symbol: E, unit: psi, formula: 29000000, source: Plates}
  shear_point: {title: Shear from the point load, symbol: V_P, unit: lb, formula: reaction_shear_point, source: Plates}
  shear_line: {title: Shear from the line load, symbol: V_L, unit: lb, formula: reaction_shear_line, source: Plates}
  shear_wind: {title: Shear from wind, symbol: V_W, unit: lb, formula: reaction_shear_wind, source: Plates}
  moment_point: {title: Moment from the point load, symbol: M_P, unit: in-lb, formula: reaction_moment_point, source: Plates}
  moment_line: {title: Moment from the line load, symbol: M_L, unit: in-lb, formula: reaction_moment_line, source: Plates}
  moment_wind: {title: Moment from wind, symbol: M_W, unit: in-lb, formula: reaction_moment_wind, source: Plates}
  pull_shear: {title: Pull of the cables along the run, symbol: V_c, unit: lb, formula: 0, source: Plates}
  pull_moment: {title: Moment from the cables along the run, symbol: M_c, unit: in-lb, formula: 0, source: Plates}
  cross_pull_shear: {title: Pull of the cables across the run, symbol: V_x, unit: lb, formula: 0, source: Plates}
  cross_pull_moment: {title: Moment from the cables across the run, symbol: M_x, unit: in-lb, formula: 0, source: Plates}
  along_shear: {title: Shear from the point load along the run, symbol: V_r, unit: lb, formula: reaction_shear_along if given(reaction_shear_along) else 0, source: Plates}
  along_moment: {title: Moment from the point load along the run, symbol: M_r, unit: in-lb, formula: reaction_moment_along if given(reaction_moment_along) else 0, source: Plates}

values:
  # A post on a fascia plate stiffens it from top to bottom, so the plate bends sideways. A round one touches over half its width.
  stiff_length:
    title: Length of plate that the post stiffens
    symbol: c_0
    unit: in
    formula: (0.5 if round else 0.95) * post_width if on_face else (0.8 if round else 0.95) * post_depth
    source: {document: AISC Design Guide 1, clause: "3.1.3"}
  overhang:
    title: Overhang of the plate
    symbol: m_pl0
    unit: in
    formula: max(0, (length_along if on_face else length_across) - stiff_length) / 2
    source: {document: AISC Design Guide 1, clause: "3.1.2"}
  anchor_arm:
    title: Distance from the post to the anchors
    symbol: x
    unit: in
    formula: max(0.1, ((pitch if on_face else gauge) - stiff_length) / 2)
    source: {document: AISC Design Guide 1, clause: "3.4.3"}
  lever: {title: Distance from the anchors in tension to the far edge, symbol: z_p0, unit: in, formula: gauge + heel, source: Plates}
  # Each anchor's pull spreads at 45 degrees, as far as the plate's edge.
  anchor_width:
    title: Width of plate that bends under a row of anchors
    symbol: b_eff
    unit: in
    formula: >-
      2 * (min(anchor_arm, heel) + min(anchor_arm, gauge / 2 if gauge > 0 else heel)) if on_face
      else 2 * (min(anchor_arm, (length_along - pitch) / 2) + min(anchor_arm, pitch / 2))
    source: {document: AISC Design Guide 1, clause: "3.4.3"}
  bearing_width:
    title: Width of plate that bends where it bears
    symbol: b_cr
    unit: in
    formula: 2 * min(overhang, length_across / 2) if on_face else min(length_along, post_width + 2 * overhang)
    source: Plates
  # The bearing is put at the very edge, and the anchors' lever is cut by a tenth for the length of the bearing block.
  bending_rate:
    title: Moment in each inch of plate for a unit moment on the post
    symbol: k_pb
    unit: /in
    formula: max(anchor_arm / (0.9 * anchor_width), (0.5 if on_face else 1) * overhang / bearing_width) / lever
    source: Plates
  along_rate:
    title: Moment in each inch of plate for a unit moment along the run
    symbol: k_pr
    unit: /in
    formula: >-
      0 if on_face else bending_rate(length_across=length_along, length_along=length_across, gauge=pitch, pitch=gauge,
      post_depth=post_width, post_width=post_depth)
    source: Plates
  # On a fascia, a force along the run twists the post about its own axis, on an arm of half its depth.
  sliding_rate:
    title: Moment in each inch of plate for a unit force along the run
    symbol: k_ps
    formula: post_depth / (2 * length_across) if on_face else 0
    source: Plates
  pull_bending:
    title: Moment in the plate from the cables
    symbol: M_unic
    unit: in-lb/in
    formula: along_rate * pull_moment + sliding_rate * pull_shear + bending_rate * (cross_pull_moment + cross_pull_shear * drop)
    source: Plates
  point_bending:
    title: Moment in the plate under the point load
    symbol: M_uniP
    unit: in-lb/in
    formula: max(bending_rate * (moment_point + shear_point * drop), along_rate * along_moment + sliding_rate * along_shear) + pull_bending
    source: Plates
  line_bending:
    {title: Moment in the plate under the line load, symbol: M_uniL, unit: in-lb/in, formula: bending_rate * (moment_line + shear_line * drop) + pull_bending, source: Plates}
  wind_bending:
    {title: Moment in the plate under wind, symbol: M_uniW, unit: in-lb/in, formula: bending_rate * (moment_wind + shear_wind * drop) + pull_bending, source: Plates}

  strength:
    title: Allowable moment in each inch of plate
    symbol: M_apl
    unit: in-lb/in
    formula: yield_stress * thickness ** 2 / 4 / 1.67
    source: {document: AISC 360-16, clause: "F11.1"}
  thickness_needed:
    title: Thinnest stock plate that passes
    symbol: t_req
    unit: in
    formula: min(max(0.25, ceil(8 * sqrt(4 * 1.67 * max(point_bending, line_bending, wind_bending) / yield_stress)) / 8), 2)
    source: Plates
  flexibility:
    title: Rotation of the plate for a unit moment
    symbol: theta_p
    unit: /in-lb
    formula: 4 * (anchor_arm ** 3 / anchor_width + overhang ** 3 / bearing_width) / (elasticity * thickness ** 3 * lever ** 2)
    source: Plates
  anchor_clearance:
    title: Distance from the post to the center of an anchor
    symbol: c_p
    unit: in
    formula: >-
      max(0, (pitch - post_width) / 2 if on_face else (sqrt(gauge ** 2 + pitch ** 2) - post_depth) / 2 if round
      else sqrt(max(0, gauge - post_depth) ** 2 + max(0, pitch - post_width) ** 2) / 2)
    source: Plates

checks:
  bending:
    title: "{this} in bending"
    part: base_plate
    demand: {point: point_bending, line: line_bending, wind: wind_bending}
    capacity: strength
    unit: in-lb/in
    source: [Plates, {document: AISC Design Guide 1, clause: "3.4"}]
  overlap:
    title: "{this} must be no wider than the spacing of the posts"
    unmet_title: "{this} is wider than the spacing of the posts"
    part: base_plate
    where: given(post_spacing)
    require: length_along <= post_spacing
    advice: Use a narrower plate or a wider spacing.
    source: Plates
  room:
    title: "{this} must have room for the post, its weld and the washers"
    unmet_title: "{this} is too small for the post, its weld and the washers"
    part: base_plate
    require: >-
      anchor_clearance >= 1.1 * bolt + weld and length_along >= post_width + 2 * weld and (on_face or length_across >= post_depth + 2 * weld)
    advice: Use a wider plate or a smaller post.
    source: Plates
