# What fills the frame. The components check the infill and what it puts on the rails.
pack: fabricated-metal
document: guardspec method

values:
  bottom_gap: {title: Clear gap under the bottom rail, symbol: g_b, unit: in, formula: "min(2, bottom_gap_limit)", source: Fabricated guards}
  panel_height:
    title: Clear height between the rails
    symbol: h_c
    unit: in
    formula: exposed_height - (top_rail.width + bottom_rail.width) * slope_factor - bottom_gap
    source: Fabricated guards
  midrail_count: {title: Midrails, when: {infill: midrail}, formula: rails.count_needed, report: true, source: Midrails}
  # On a fascia the infill stands outside the floor's edge, so the lowest gap is on a diagonal.
  infill_offset:
    title: Distance from the edge of the floor out to the center of the infill
    symbol: e_i
    unit: in
    source: Fabricated guards
    cases:
      floor: {when: {mount: {not: fascia}}, formula: 0}
      fascia: {when: {mount: fascia, infill: {not: cable}}, formula: post.depth / 2 + 1}
      cable: {when: {mount: fascia, infill: cable}, formula: end_post.depth / 2 + 1}
  rail_gap:
    title: Gap from the edge of the floor to the bottom rail
    unit: in
    formula: sqrt(bottom_gap ** 2 + max(0, infill_offset - bottom_rail.depth / 2) ** 2)
    source: Fabricated guards
  diagonal_gap: {title: Diagonal gap aimed for, unit: in, formula: 0.75 * max_opening, source: Fabricated guards}
  infill_lowering:
    title: Depth by which the lowest cable or midrail is lowered
    symbol: z_i
    unit: in
    formula: diagonal_gap - sqrt(max(0, diagonal_gap ** 2 - infill_offset ** 2))
    source: Fabricated guards
  infill_opening:
    source: Openings
    cases:
      picket: {when: {infill: picket}, formula: "max(panel.gap, rail_gap)"}
      cable: {when: {infill: cable}, formula: "max(cables.gap, infill_offset)"}
      midrail: {when: {infill: midrail}, formula: "max(rails.gap, infill_offset)"}
      glass: {when: {infill: glass}, formula: "max(rail_gap, edge_gap)"}
  face_pressure:
    title: Pressure on the whole face of the guard
    symbol: p_face
    unit: psf
    source: Wind on open infill
    cases:
      picket: {when: {infill: picket}, formula: panel.face_pressure}
      cable: {when: {infill: cable}, formula: cables.face_pressure}
      midrail: {when: {infill: midrail}, formula: rails.face_pressure}
      glass: {when: {infill: glass}, formula: design_wind}
  wind_shear: {formula: face_pressure * wind_width * exposed_height / 144, source: Posts}
  infill_weight:
    title: Weight of the metal under the top rail
    symbol: g_i
    unit: plf
    source: Fabricated guards
    cases:
      picket: {when: {infill: picket}, formula: panel.weight_per_foot + 12 * bottom_member.weight}
      cable: {when: {infill: cable}, formula: 2.2 * cable.diameter ** 2 * cables.count}
      midrail: {when: {infill: midrail}, formula: 12 * mid_member.weight * rails.count}
      glass: {when: {infill: glass}, formula: 12 * bottom_member.weight}
  glass_run_weight:
    title: Weight of the glass
    symbol: g_g
    unit: plf
    source: Glass between rails
    cases:
      glass: {when: {infill: glass}, formula: glass_area_weight * light_height / 12}
      other: {when: {infill: {not: glass}}, formula: 0}
  # The job's own yield strength is that of the posts and rails. It may lower a picket's, but not raise it.
  picket_yield:
    title: Yield strength of a picket
    symbol: F_yk
    unit: psi
    formula: min(yield_strength, picket_member.grade_yield) if given(yield_strength) else picket_member.grade_yield
    source: Members
  bottom_rail_reserve:
    title: Allowable vertical moment of the bottom rail, less that of its own weight
    symbol: M_bv
    unit: in-lb
    formula: max(0, bottom_member.side_strength - bottom_member.weight * rail_span ** 2 / 8)
    source: Members

  # Each lite is held in a channel on each rail, and stands clear of the posts.
  edge_gap: {title: Gap between a lite and a post, unit: in, formula: "min(1, max_opening)", source: Fabricated guards}
  light_height: {title: Height of each lite, symbol: h_lite, unit: in, when: {infill: glass}, formula: panel_height, report: true, source: Fabricated guards}
  light_width:
    title: Width of each lite
    symbol: b_lite
    unit: in
    when: {infill: glass}
    formula: (bay_width if given(length) else post_spacing) - post.width - 2 * edge_gap
    report: true
    source: Fabricated guards
  light_count: {title: Lites, symbol: n_lite, when: {infill: glass}, formula: bay_count, report: true, source: Fabricated guards}
  channel_force:
    title: Force on a glazing channel
    symbol: q_g
    unit: lb/in
    formula: max(design_wind * light_height / 288, infill_load / 12)
    source: Glazing channels
  channel_depth: {title: Depth of a glazing channel, symbol: h_g, unit: in, formula: 1, source: Glazing channels}
  bite: {title: Bite of the glass in a channel, symbol: b_bite, unit: in, formula: channel_depth / 2, source: Glazing channels}
  head_movement:
    title: Movement of the top rail up or down
    symbol: delta_v
    unit: in
    formula: vertical_softness * max(rail_point_deflection, rail_line_deflection)
    source: Glazing channels
  head_clearance:
    {title: Clearance over a lite, unit: in, formula: "max(0.125, ceil(16 * min(head_movement, channel_depth - bite)) / 16)", source: Glazing channels}
  channel_yield:
    {title: Yield strength of a glazing channel, symbol: F_yc, unit: psi, formula: material.welded_yield if material.aluminum else material.solid_yield,
     source: Glazing channels}

components:
  bottom_member:
    component: metal-member
    when: {infill: [picket, glass]}
    part: bottom_rail
    title: Bottom rail {bottom_rail}
    source: Members
    dimensions:
      {depth: bottom_rail.depth, width: bottom_rail.width, wall: bottom_rail.wall, round: bottom_rail.round, pipe: bottom_rail.pipe, unbraced_length: rail_span}
  mid_member:
    component: metal-member
    when: {infill: midrail}
    part: infill
    title: Midrail {mid_rail}
    source: Members
    dimensions: {depth: mid_rail.depth, width: mid_rail.width, wall: mid_rail.wall, round: mid_rail.round, pipe: mid_rail.pipe, unbraced_length: rail_span}
  picket_member:
    component: metal-member
    when: {infill: picket}
    part: infill
    title: Picket {picket}
    source: Members
    dimensions:
      {depth: picket.depth, width: picket.width, wall: picket.wall, round: picket.round, pipe: picket.pipe, unbraced_length: exposed_height,
       yield_stress: picket_yield}
  end_member:
    component: metal-member
    when: {infill: cable}
    part: end_post
    title: End post {end_post}
    source: Members
    dimensions:
      {depth: end_post.depth, width: end_post.width, wall: end_post.wall, round: end_post.round, pipe: end_post.pipe, unbraced_length: free_length,
       shear: cables.pull_shear + cables.cross_pull_shear + post_peak_shear}

  panel:
    component: pickets
    when: {infill: picket}
    source: Pickets
    dimensions:
      width: picket.width
      strength: picket_member.strength
      stiffness: picket_member.stiffness
      weight: picket_member.weight
      span: panel_height
      end_strength: >-
        joint_strength(joint_length=0.785 * (picket.depth + picket.width), joint_wall=picket_member.thickness,
        joined_wall=min(rail_member.thickness, bottom_member.thickness))
      post_width: post.width
      bottom_gap: bottom_gap
      rail_face: max(top_rail.width, bottom_rail.width)
      top_rail_strength: rail_horizontal_capacity
      bottom_rail_strength: bottom_member.strength
      bottom_rail_vertical_strength: bottom_rail_reserve
  cables:
    component: cable
    when: {infill: cable}
    source: Cables
    dimensions:
      clear_height: exposed_height - top_rail.width * slope_factor + infill_lowering
      frame_expansion: material.expansion
      post_width: post.width
      rail_face: top_rail.width
      end_post_width: end_post.depth
      end_post_thickness: end_post.width
      end_post_along: end_member.side_strength
      end_post_across: end_member.strength
      end_post_stiffness: end_member.side_stiffness
      rail_axial_strength: rail_member.stub_strength
      rail_stiffness: rail_member.least_stiffness
      rail_axial_stiffness: material.elasticity * rail_member.area
      rail_joint_strength: 2 * joint_strength(joint_length=0.785 * (min(top_rail.depth, end_post.depth) + top_rail.width), joined_wall=end_member.thickness)
  rails:
    component: midrails
    when: {infill: midrail}
    source: Midrails
    dimensions:
      depth: mid_rail.width
      strength: max(0, mid_member.oblique_strength - mid_member.weight * rail_span ** 2 / 8)
      stiffness: mid_member.least_stiffness
      end_strength: joint_strength(joint_length=0.785 * (mid_rail.depth + mid_rail.width), joint_wall=mid_member.thickness)
      top_rail_depth: top_rail.width
      toeboard: -infill_lowering
      post_width: post.width
  glazing_panel:
    component: glass-infill
    when: {infill: glass}
    source: Glass between rails
    dimensions:
      lite_height: light_height
      lite_width: min(narrowest_bay - post.width - 2 * edge_gap, panel_width if given(panel_width) else post_spacing)
      divided: given(panel_width) and panel_width < light_width - 4
      rail_span: rail_span
      top_rail_strength: rail_horizontal_capacity
      bottom_rail_strength: bottom_member.strength
      bottom_rail_vertical_strength: bottom_rail_reserve
      ionoplast: interlayer.ionoplast if glass.laminated else false

checks:
  end_post_stiffness:
    title: End post {end_post} must be at least as stiff across the run as post {post}
    unmet_title: End post {end_post} is less stiff across the run than post {post}
    part: end_post
    when: {infill: cable}
    require: end_member.inertia >= post_member.inertia
    otherwise: review
    review_kind: engineering
    advice: A softer end post sways more than the posts that were checked, and sheds load onto them. Use a larger end post.
    source: Load sharing
  # The picket's welded ends halve the moment of a simple span.
  picket_sideways:
    title: Picket {picket} in bending along the run
    part: infill
    when: {infill: picket}
    where: picket.width < picket.depth
    demand: {infill: panel.infill_moment / 2}
    capacity: picket_member.side_strength
    unit: in-lb
    otherwise: review
    review_kind: engineering
    advice: The code loads pickets only across the run, but so thin a picket can be bent aside to widen the gap. Use a thicker one.
    source: Fabricated guards
  bottom_joint:
    title: Weld of the bottom rail to a post
    part: bottom_rail
    when: {infill: [picket, glass]}
    demand: max(infill_load, midrail_load, wind_shear) + post_dead_load
    capacity: joint_strength(joint_length=0.785 * (bottom_rail.depth + bottom_rail.width), joint_wall=bottom_member.thickness)
    unit: lb
    source: Joints of rails
  channel:
    title: Leg of a glazing channel in bending
    part: glass
    when: {infill: glass}
    demand: channel_force * channel_depth
    capacity: channel_yield * 0.125 ** 2 / 4 / 1.67
    unit: in-lb/in
    source: Glazing channels
  head:
    title: Top rail {top_rail} moving up or down, against the bite of the glass
    part: top_rail
    when: {infill: glass}
    demand: head_movement
    capacity: bite
    unit: in
    otherwise: review
    review_kind: engineering
    advice: The rail could lift off the lite, or bear on its edge. Use a deeper top rail or closer posts.
    source: Glazing channels
  channel_fit:
    title: Width of the glazing channel, against that of the rails
    part: glass
    when: {infill: glass}
    demand: glass_thickness + 0.25
    capacity: min(top_rail.depth, bottom_rail.depth)
    unit: in
    advice: "Rails too narrow for the glass and its channel: {capacity} in. They need {demand} in."
    source: Glazing channels
  picket_fit:
    title: Size of picket {picket} across the run, against that of the rails
    part: infill
    when: {infill: picket}
    demand: picket.depth
    capacity: min(top_rail.depth, bottom_rail.depth)
    unit: in
    advice: "Rails too narrow to weld the pickets to: {capacity} in. They need {demand} in."
    source: Joints of rails

notes:
  picket_direction:
    kind: condition
    when: {infill: picket}
    where: picket.depth != picket.width
    text: Picket {picket} stands with its {picket.depth} in side across the run.
    source: Sections
  end_post_direction:
    kind: condition
    when: {infill: cable}
    where: end_post.depth != end_post.width
    text: End post {end_post} stands with its {end_post.depth} in side across the run.
    source: Sections
  lowered_infill:
    kind: condition
    when: {mount: fascia, infill: [cable, midrail]}
    text: The cables or midrails are spaced from a line {infill_lowering} in below the floor, since the lowest gap runs on a diagonal to its edge.
    source: Fabricated guards
  channels:
    kind: condition
    when: {infill: glass}
    text: >-
      Each lite has at least 1/2 in of bite in gaskets, along its whole top and bottom, in a channel 1 in deep with 1/8 in legs.
      The channels are welded to the rails 1 in long at 6 in o.c. on both sides. The glass touches no metal.
      Cut it short of the height listed, for its setting blocks and {head_clearance/16} in of clearance in the top channel.
    source: Glazing channels
