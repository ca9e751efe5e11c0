# Glass that spans from a bottom rail to a top rail, with what it puts on both rails.
pack: glass-infill
document: guardspec method
component: {title: Glass between rails}

dimensions:
  lite_height: {title: "Height of a lite, rail to rail", symbol: h_lite, unit: in}
  lite_width: {title: Width of the narrowest lite, symbol: b_l, unit: in}
  rail_span: {title: Span of the rails, symbol: L, unit: in}
  top_rail_strength: {title: Allowable moment of the top rail under horizontal load, symbol: M_th, unit: in-lb}
  bottom_rail_strength: {title: Allowable moment of the bottom rail under horizontal load, symbol: M_bh, unit: in-lb}
  bottom_rail_vertical_strength: {title: Allowable moment of the bottom rail under vertical load, symbol: M_bv, unit: in-lb}
  ionoplast: {title: The interlayer is an ionoplast, formula: false, source: Glass and interlayers}
  divided: {title: A bay has more than one lite, formula: false, source: Glass between rails}
  block_offset:
    {title: Distance from each end of the rail to its setting block, symbol: e_b, unit: in, formula: "min(6, rail_span / 4)", source: Glass between rails}
  shared_load:
    {title: Downward guard load that the glass brings to the bottom rail, symbol: P_s, unit: lb, formula: 0, source: Glass between rails}

values:
  weight: {title: Weight of the glass in one bay, symbol: W_g, unit: lb, formula: glass_area_weight * lite_height * rail_span / 144, source: Glass between rails}
  # Two equal lites give W L / 8, as blocks at the quarter points would.
  block_lever: {title: Lever of the setting blocks, symbol: e_blk, unit: in, formula: rail_span / 4 if divided else block_offset, source: Glass between rails}
  weight_moment:
    title: Bottom rail moment from that weight
    symbol: M_D
    unit: in-lb
    formula: weight / 2 * block_lever
    source: Glass between rails
  rail_wind_moment:
    title: Moment in each rail from wind
    symbol: M_rW
    unit: in-lb
    formula: design_wind * lite_height / 288 * rail_span ** 2 / 8
    source: Glass between rails
  rail_infill_moment:
    {title: Moment in a rail from the infill load beside it, symbol: M_ri, unit: in-lb, formula: infill_load * rail_span / 4, source: Glass between rails}
  bottom_rail_reserve:
    title: Horizontal moment that the bottom rail allows while it carries the glass
    symbol: M_br
    unit: in-lb
    formula: bottom_rail_strength * max(0, 1 - weight_moment / bottom_rail_vertical_strength)
    source: Glass between rails

components:
  lite:
    component: glass-lite
    source: Glass between rails
    dimensions: {span: lite_height, breadth: lite_width, ionoplast: ionoplast}

checks:
  bottom_rail_weight:
    title: Bottom rail under the weight of the glass
    part: bottom_rail
    demand: weight_moment + shared_load / 2 * block_lever
    capacity: bottom_rail_vertical_strength
    unit: in-lb
    source: Glass between rails
  bottom_rail:
    title: Bottom rail in horizontal bending, with the weight of the glass on it
    part: bottom_rail
    demand: {infill: rail_infill_moment, wind: rail_wind_moment}
    capacity: bottom_rail_reserve
    unit: in-lb
    source: Glass between rails
  top_rail:
    title: Top rail in horizontal bending, from the glass
    part: top_rail
    demand: {infill: rail_infill_moment, wind: rail_wind_moment}
    capacity: top_rail_strength
    unit: in-lb
    source: Glass between rails

notes:
  setting_blocks:
    kind: condition
    where: not divided
    text: Each lite stands on two setting blocks, no more than {block_offset} in from the ends of the bottom rail.
    source: Glass between rails
  several_lites:
    kind: condition
    where: divided
    text: >-
      Each bay has more than one lite, and none is narrower than {lite_width} in. Each stands on two setting blocks near its ends.
      The glass to order is listed by the whole bay.
    source: Glass between rails
