# The glass spans from the bottom rail to the top rail.
pack: fhc-ar
document: FHC AR report
when: {infill: glass}

values:
  # Tables 5A to 5C pair glass of 33, 39 and 45 in with the guards of 36, 42 and 48 in in Tables 3 and 4.
  light_height: {title: Height of each lite, symbol: h_lite, unit: in, formula: exposed_height - 3, report: true, source: Tables 5A to 5C}
  light_width:
    title: Width of each lite, at most the clear width between posts
    symbol: b_lite
    unit: in
    formula: (bay_width if given(length) else post_spacing) - post.width
    report: true
    source: Glass bottom rail
  light_count: {title: Lites, symbol: n_lite, formula: bay_count, report: true, source: Glass infill}
  glass_is_structural:
    {formula: "bottom_rail_help > 0 and max(rail_point_moment, rail_line_moment) > rail_vertical_capacity - bottom_rail_help", source: Glass bottom rail}

  ply_one: {formula: glass.ply, source: "Tables 8, 10A and 11A"}
  report_modulus: {title: Shear modulus that the report takes for SentryGlas, symbol: G_r, unit: psi, formula: 1600, source: "Tables 8, 10A and 11A"}
  interlayer_modulus: {when: {basis: report}, formula: report_modulus, source: "Tables 8, 10A and 11A"}
  laminate_span: {formula: "min(light_height, 36)", source: "Tables 8, 10A and 11A"}
  stress_thickness:
    formula: min(glass.minimum, laminate_stress_thickness(interlayer_modulus=report_modulus)) if glass.laminated else glass.minimum
    source: Glass infill
  deflection_thickness:
    formula: min(glass.minimum, laminate_deflection_thickness(interlayer_modulus=report_modulus)) if glass.laminated else glass.minimum
    source: Glass infill
  temper_factor:
    {title: Factor on the allowable loads of tempered glass, symbol: k_g, formula: 0.43 if glass.heat_strengthened else 1, source: Glass infill}

  # The report takes the whole 42 in of a standard guard as the span under the infill load.
  glass_point_span:
    {title: Span under the infill load, symbol: L_i, unit: in, formula: "max(light_height, min(exposed_height, 42))", source: Table 9A}
  glass_point_width:
    title: Width of glass that carries the infill load
    symbol: b_eI
    unit: in
    formula: min(12, light_width, panel_width if given(panel_width) else 12)
    source: Table 9A
  glass_point_moment:
    title: Glass moment from the infill load
    symbol: M_i
    unit: in-lb/ft
    formula: infill_load * glass_point_span / 4 * 12 / glass_point_width
    source: Table 9A
  glass_point_capacity:
    title: Allowable glass moment under the infill load
    symbol: M_gi
    unit: in-lb/ft
    formula: min(glass_live_stress, 6000 * temper_factor) * glass_section_modulus
    source: Table 9A

  glass_wind_stress: {formula: 10600, source: Glass infill}
  glass_stress_pressure:
    title: Pressure that the glass carries in bending
    symbol: p_gs
    unit: psf
    formula: glass_wind_moment * 8 * 12 / light_height ** 2
    source: Table 9B
  glass_deflection_pressure:
    title: Pressure that deflects the glass by a sixtieth of its span
    symbol: p_gd
    unit: psf
    formula: 384 * glass_stiffness * 12 / (5 * 60 * light_height ** 3)
    source: Table 9B
  thin_glass_listed:
    title: Pressure listed for 1/4 and 5/16 in glass
    symbol: p_9B
    unit: psf
    table: {row: light_height, rows: [33, 39, 45], cells: [47, 28, 18], outside: clamp}
    source: Table 9B
  thick_glass_listed:
    title: Pressure listed for thicker glass
    symbol: p_10B
    unit: psf
    table: {row: light_height, rows: [33, 39, 45], cells: [199, 120, 78], outside: clamp}
    source: Tables 10B and 11B
    errata: [E15]
  glass_pressure:
    title: Allowable pressure on the glass
    symbol: p_g
    unit: psf
    formula: >-
      temper_factor * min(glass_stress_pressure, glass_deflection_pressure, thin_glass_listed if glass.minimum < 0.3 else thick_glass_listed)
    source: "Tables 9B, 10B and 11B"

components:
  panel:
    component: glass-infill
    when: {basis: corrected}
    source: [Glass infill, Glass bottom rail]
    errata: [E94]
    dimensions:
      lite_height: light_height
      lite_width: min(narrowest_bay - post.width, panel_width) if given(panel_width) else narrowest_bay - post.width
      divided: given(panel_width) and panel_width < light_width - 4
      rail_span: bottom_rail_span
      top_rail_strength: rail_horizontal_capacity
      bottom_rail_strength: bottom_rail_capacity
      bottom_rail_vertical_strength: bottom_rail_vertical
      ionoplast: true
      shared_load: max(point_load, line_load * post_spacing / 12) if glass_is_structural else 0

checks:
  not_annealed:
    title: The glass must not be annealed
    unmet_title: Annealed glass is not allowed in a guard
    part: glass
    require: not glass.annealed
    advice: Use tempered glass.
    source: Glass infill
  glass_bending:
    title: Glass {glass} in bending
    part: glass
    demand: {infill: glass_point_moment}
    capacity: glass_point_capacity
    unit: in-lb/ft
    source: "Tables 9A, 10A and 11A"
  glass_pressure_limit:
    title: Glass {glass} in bending and deflection
    part: glass
    demand: {wind: design_wind}
    capacity: glass_pressure
    unit: psf
    source: "Tables 9B, 10B and 11B"
  # The codes that the report names ask for no such load, so missing it is not a failure.
  stated_infill_pressure:
    title: Glass and bottom rail under the report's 25 psf infill load
    part: glass
    when: {basis: corrected}
    where: infill_load > 0
    demand: 25
    capacity: min(glass_pressure, bottom_rail_pressure)
    unit: psf
    otherwise: review
    review_kind: scope
    advice: The 25 psf is the report's own design load. Use closer posts or thicker glass, or confirm that the project does not call for it.
    source: [Cover letter, Tables 5A to 5C]
    errata: [E37]

notes:
  impact_class: {kind: condition, text: "The glass meets CPSC 16 CFR 1201 Category II or ANSI Z97.1 Class A.", source: Glass infill}
  interlayer:
    kind: condition
    where: glass.laminated
    text: The interlayer is SentryGlas, 0.06 in thick. The figures do not hold for PVB.
    source: Glass infill
  light_size:
    kind: assumption
    text: The glass is taken as {light_height} in tall, 3 in less than the guard, and held along its top and bottom. Take cutting sizes from the shop drawings.
    source: Tables 5A to 5C

errata:
  E94:
    at: Glass bottom rail, 7/16 in glass 39 in tall at 60 in
    printed: 27 psf
    recomputed: 22 psf
    side: unsafe
    grade: B
    finding: The weight of the glass bends the bottom rail too, and is left out. With setting blocks 6 in from the ends it uses a quarter of the strength.
