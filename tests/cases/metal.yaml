# Fabricated metal guards, and every product's mounts on steel. Sections are typed as their sources typed them.

- case: A welded 1-1/4 in pipe post, 42 in high, is overstressed by the point load.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: 1-1/4" std. pipe, material: A53 B}
  verdicts: [fail]
  unmet: {check: post_bending, load: point, demand: 8400, capacity: 6392}
  working: Eng-Tips 405072. 200 lb x 42 in, against 35,000 psi x 0.305 in3 / 1.67.

- case: A welded 1-1/2 in pipe post passes by AISC F8, on a 3/16 in fillet.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: 1-1/2 STD pipe, material: A53 B, weld_size: 3/16}
  verdicts: [pass]
  met: [{check: post_bending, load: point, demand: 8400, capacity: 8831, within: 0.005},
        {check: weld.fillet, load: point, demand: 2963, capacity: 4176}]
  working: Eng-Tips 405072. The weld takes 8,400 / 2.835, against 1.5 x 14,850 x 3/16.

- case: A post that is too weak fails before the rest of the guard is described.
  job: {system: fabricated-metal, code: IBC 2021, mount: welded, height: 42, post: 1-1/4 STD pipe, material: A53 B}
  verdicts: [fail]
  unmet: {check: post_bending, load: point, demand: 8400, capacity: 6392}

- case: A round tube takes a yield strength of the job's own.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: Round tube 1.66 x 0.13, yield_strength: 50 ksi, nominal_wall: true}
  verdicts: [pass]
  met: {check: post_bending, load: line, demand: 4200, capacity: 9133}
  working: Eng-Tips 422948. Z = (1.66^3 - 1.40^3) / 6 = 0.3050, and each of two posts takes half of 50 plf on 4 ft.

- case: HSS 1.660 x 0.140 with its full wall fails at 42 ksi.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: HSS 1.660"x 0.140, material: A500 B, nominal_wall: true}
  verdicts: [fail]
  unmet: {check: post_bending, load: point, demand: 8400, capacity: 8158, within: 0.002}
  working: SEAINT 2000d/msg01558. Z is 0.3244.

- case: The same tube passes at a tested 63 ksi.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: HSS 1.660"x 0.140, material: A500 B, nominal_wall: true, yield_strength: 63 ksi}
  verdicts: [pass]
  met: {check: post_bending, load: point, demand: 8400, capacity: 12238, within: 0.002}

- case: A square bar post holds, but its 3/8 x 4 in lags pull out.
  job: {system: fabricated-metal, code: CBC 2019, weather: interior, substrate: wood, specific_gravity: 0.5, mount: surface, infill: picket,
        height: 42, length: 4, post_spacing: 48, post: 1-1/2 in square bar, material: A36, plate_width: 5, plate_thickness: 1/2,
        anchor: 3/8 x 4 lags}
  verdicts: [fail]
  met: {check: post_bending, load: point, demand: 8400, capacity: 18189}
  unmet: {check: withdrawal, load: point}
  working: Newport Beach permit 2253277. The post is at 8,400 / 0.5625 = 14,933 psi. Each lag takes over 1,000 lb on 2.3 in of thread at 305 lb/in.

- case: A 2 x 2 x 1/8 in square tube at 36 ksi passes on a 1/4 in fillet.
  job: {system: fabricated-metal, code: CBC 2019, weather: interior, substrate: steel, mount: welded, infill: picket,
        height: 42, length: 4.4, post_spacing: 4.4 ft, post: 2" x 2" x 1/8" Thk. Tube, yield_strength: 36 ksi, weld_size: 1/4"}
  verdicts: [pass]
  met: [{check: weld.fillet, load: point, demand: 1575, capacity: 3712}, {check: post_bending, load: point, capacity: 12589}]
  working: Santa Ana permit 371032. Sw is 5.33. The post allows 36,000 x 0.584 / 1.67.

- case: A flat stainless rail is stiff enough sideways under a crowd load, but not downward.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail, material: "316",
        height: 42, length: 1.2 m, post_spacing: 1.2 m, post: HSS 3x3x1/4, top_rail: 75 x 25 x 3 mm, nominal_wall: true, square_corners: true,
        line_load: 3 kN/m, deflection_limit: L/200}
  verdicts: [fail]
  met: {check: rail_deflection, load: line, demand: 0.0461, capacity: 0.236}
  unmet: {check: rail_sag, load: line, capacity: 0.236}
  working: Scribd 298810416. I is 358,767 mm4, for 1.17 mm against 6. The code's load also acts downward, where I is 58,217 mm4 and it deflects over 7 mm.

- case: A 1-1/2 in extra strong post, 42 in high, misses L/180.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: 1-1/2 XS, nominal_wall: true, deflection_limit: L/180}
  verdicts: [fail]
  unmet: {check: post_deflection, load: point, demand: 0.435, capacity: 0.233}
  working: Eng-Tips 87134.

- case: A 26 in pipe rail on a 16 in parapet meets the height, with the shorter lever.
  job: {system: fabricated-metal, code: IBC 2021, wind_pressure: 20, substrate: steel, mount: welded, infill: midrail,
        height: 42, base_height: 16, length: 4, post_spacing: 48, post: 1-1/4 STD}
  verdicts: [pass]
  met: {check: post_bending, load: point, demand: 5200}
  working: Eng-Tips 347183.

- case: Cables at 400 lb bend a 2 x 2 x 1/4 in end post before anyone leans on it.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: welded, infill: cable,
        height: 36, length: 12, post_spacing: 36, post: 2x2x1/4, cable_tension: 400, cable_spacing: 3-1/8}
  verdicts: [fail]
  met: {check: end_post_pull, demand: 20736}
  unmet: {check: end_post_bending, load: point}
  working: Blair Wire Rope. 128 lb/in over 36 in. With the guard load, 20,736 + 7,200 is over 46,000 x 0.964 / 1.67 = 26,553.

- case: A 2 in pipe is too large to grip as a handrail.
  job: {system: fabricated-metal, code: IRC 2021, use: stair_guard, top_is_handrail: true, weather: interior, substrate: steel, mount: welded,
        infill: picket, height: 36, length: 8, post_spacing: 48, post: 2 in pipe}
  verdicts: [fail]
  unmet: {demand: 2.375, capacity: 2}

- case: An aluminum pipe post has less than half its strength where it is welded to its plate.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: surface, infill: midrail,
        height: 36, length: 4, post_spacing: 48, post: 1-1/2 sch 40, material: 6061-T6}
  verdicts: [fail]
  unmet: {check: post_bending, load: point, demand: 7200, capacity: 4069}
  working: 15,000 psi x 0.4476 in3 / 1.65.

- case: Aluminum cannot be welded to steel.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: welded, infill: picket,
        height: 36, length: 4, post_spacing: 48, post: 3x3x1/4, material: 6061-T6}
  verdicts: [fail]
  unmet: {check: weldable}

- case: A flat bar post that is strong across the run is too weak along it.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: welded, infill: picket,
        height: 42, length: 4, post_spacing: 48, post: bar 1/2x2, top_rail: 2x2x1/8}
  verdicts: [fail]
  met: {check: post_bending, load: point, capacity: 10101}
  unmet: {check: side_bending, demand: 4200, capacity: 2695}
  working: Across, (1.52 - 0.274 x 336 x 36 / 29,000) x 12,000 / 1.67 by AISC F11.2. Along, 36,000 x 2 x 0.5^2 / 4 / 1.67.

- case: A 1/4 in base plate bends.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: surface, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: 1-1/2 STD, plate_width: 5, plate_thickness: 1/4, anchor: 1/2 A307}
  verdicts: [fail]
  unmet: {check: base-plate.bending, load: point, demand: 688, capacity: 337}
  met: {check: steel-bolts.tension, load: point, demand: 994, capacity: 4257}
  working: 8,400 / 4.25 lb bears 1.74 in from the post, on 5 in of plate, against 36,000 x 0.25^2 / 4 / 1.67. A bolt allows 60,000 x 0.1419 / 2.

- case: A large weld does not make up for a thin wall.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: fascia, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: HSS 3.000x0.065, weld_size: 1/4}
  verdicts: [fail]
  unmet: {check: weld.wall}
  working: Side welds dent a 0.06 in round wall at about 0.8 x 7 x 5.5 x 42,000 x 0.06^2 x 1.58 / 1.67 = 4,470 in-lb.

- case: A high yield strength does not stop the wall from tearing at the weld.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: HSS 1-1/2x1-1/2x0.1, yield_strength: 60 ksi}
  verdicts: [fail]
  met: {check: post_bending, load: point}
  unmet: {check: weld.wall, ratio: 1.09}
  working: Z is 0.257, so the wall ruptures at 60,000 x 0.257 / 2 = 7,710 against 8,400.

- case: A post welded to thin floor plate tears it.
  job: {system: fabricated-metal, code: IBC 2021, weather: interior, substrate: steel, mount: welded, infill: midrail,
        height: 42, length: 4, post_spacing: 48, post: 1-1/2 STD, steel_thickness: 1/8}
  verdicts: [fail]
  unmet: {check: metal-post-base.support, demand: 0.1875, capacity: 0.125}
  working: 2,963 lb/in x 2 / (0.6 x 58,000) = 0.17 in.

- case: An end post for cables that is softer than the other posts does not pass.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: welded, infill: cable,
        height: 36, length: 12, post_spacing: 36, post: HSS 4x2x1/4, end_post: HSS 2x2x1/4, top_rail: HSS 2x2x1/8}
  verdicts: [review]
  unmet: {check: end_post_stiffness}

- case: A thin flat picket that can be bent aside does not pass.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: welded, infill: picket,
        height: 42, length: 12, post_spacing: 48, post: HSS 2x2x1/8, picket: bar 1/8x1}
  verdicts: [review]
  unmet: {check: picket_sideways, demand: 93.75, capacity: 84.2}
  working: 25 lb x (36 / 4 - 1.5) / 2, against 36,000 x 1 x 0.125^2 / 4 / 1.67.

- case: A deep post on a fascia leaves a gap at the edge of the floor.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: steel, mount: fascia, infill: picket,
        height: 36, length: 12, post_spacing: 48, post: HSS 8x2x1/4, top_rail: HSS 1-1/2x1-1/2x1/8}
  verdicts: [fail]
  unmet: {check: openings, demand: 4.7}
  working: The bottom rail is 2 in above the floor and 4.25 in outside its edge.

- case: A pipe guard on a steel mezzanine does not pass until its bolts are known.
  job: {system: pipe-guardrail, code: OSHA 1910, weather: interior, substrate: steel, mount: surface, height: 42, length: 24,
        post_spacing: 72, material: A53 B, post: 1-1/2 sch 80}
  verdicts: [review]
  unmet: {part: anchorage, review_kind: unchecked}

- case: With its bolts named, the bolts, the weld and the plate are all checked.
  job: {system: pipe-guardrail, code: OSHA 1910, weather: interior, substrate: steel, mount: surface, height: 42, length: 24,
        post_spacing: 72, material: A53 B, post: 1-1/2 sch 80, welded: true, anchor: 1/2 A307}
  verdicts: [pass]
  met: [{check: steel-bolts.tension, load: point, demand: 972}, {check: weld.fillet, load: point, demand: 2896},
        {check: base-plate.bending, load: point, demand: 672}]
  working: 200 lb x 41.05 in is 8,210, on two bolts at 4.22 in, on a weld of Sw 2.835, and on 5 in of plate that overhangs 1.74 in.

- case: The screws of a base shoe strip out of 1/8 in steel.
  job: {system: crl-grs, code: IBC 2012, occupancy: B, height: 42, length: 20, glass: 1/2, shoe: B5S, wind_pressure: 20,
        substrate: steel, steel_thickness: 1/8, mount: surface, anchor_spacing: 12}
  verdicts: [fail]
  unmet: {check: steel-bolts.support, capacity: 0.125}

- case: The bolts of a windscreen's base plate strip out of 1/8 in steel.
  job: {system: crl-aws, code: IBC 2018, use: windscreen, height: 60, length: 16, glass: 3/8, post_spacing: 48, wind_pressure: 15,
        substrate: steel, steel_thickness: 1/8, mount: surface}
  verdicts: [fail]
  unmet: {check: steel-bolts.support, capacity: 0.125}

- case: The bolts of a manufacturer's post bend 1/8 in steel.
  job: {system: feeney-designrail, code: IBC 2009, height: 42, glass: 3/8, top_rail: "100", occupancy: R-2, post_spacing: 48,
        wind_pressure: 20, substrate: steel, steel_thickness: 1/8, mount: surface}
  verdicts: [fail]
  unmet: {check: steel-bolts.support, demand: 0.179, capacity: 0.125}
  working: Each bolt pulls 8,400 / (2 x 4.36) = 963 lb, and the flange needs sqrt(4 x 1.67 x 963 / (3.5 x 58,000)) in.

- case: A fascia plate whose lower bolts miss a 2x6 rim fails.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: wood, wood_species: southern pine, joist_size: 2x6, mount: fascia,
        infill: picket, height: 36, length: 12, post_spacing: 48, post: HSS 2x2x1/8, anchor: 1/2 through bolt, row_spacing: 5}
  verdicts: [fail]
  unmet: {check: wood-fascia.fit, demand: 10.5, capacity: 7}
  working: 1.5 in of decking, then 2 + 5 + 2 in of plate, on a rim 5.5 in deep.

- case: On a 2x8 rim the plate is shortened to fit.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: wood, wood_species: southern pine, joist_size: 2x8, mount: fascia,
        infill: picket, height: 36, length: 12, post_spacing: 48, post: HSS 2x2x1/8, anchor: 1/2 through bolt}
  verdicts: [pass]
  met: {check: wood-fascia.fit, demand: 8.75, capacity: 8.75, within: 0.001}

- case: Bolts of 5/8 in stand four diameters below the top of the rim, so that all of them carry vertical load.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: wood, wood_species: southern pine, mount: fascia,
        infill: picket, height: 36, length: 4, post_spacing: 48, post: HSS 2x2x1/8, anchor: 5/8 through bolt}
  verdicts: [pass]
  met: {check: post_bending, load: point, demand: 8000, within: 0.001}
  working: 200 lb x (36 + 1.5 of decking + 2.5) in.

- case: Cable passes on the face of an 8 in slab, with a wide plate under each end post.
  job: {system: fabricated-metal, code: IRC 2021, weather: interior, substrate: concrete, concrete_strength: 4000, slab_thickness: 8, edge_distance: 2.5,
        mount: fascia, infill: cable, height: 36, length: 12, post_spacing: 48, post: HSS 2x2x1/8, end_post: HSS 2x2x1/4}
  verdicts: [pass]

- case: A long top rail can lift off the glass.
  job: &glazed
    {system: fabricated-metal, code: IBC 2021, height: 42, length: 13.5, weather: interior, substrate: steel, mount: welded,
     material: carbon steel, infill: glass, glass: 7/16 laminated, interlayer: ionoplast, post: HSS 2x2x1/4, top_rail: HSS 2x2x1/8,
     bottom_rail: HSS 1-1/2x1-1/2x1/8, post_spacing: 162}
  verdicts: [review]
  unmet: {check: head, demand: 2.65, capacity: 0.5}
  working: 5 x 50 / 12 x 162^4 / (384 x 29,000,000 x 0.486 in4).

- case: Two lites in a bay put setting blocks near the middle of the bottom rail.
  job:
    {<<: *glazed, weather: exposed, wind_pressure: 50, length: 8, post_spacing: 96, panel_width: 46, glass: 13/16 laminated,
     post: HSS 4x2x1/4, top_rail: HSS 1-1/2x1-1/2x1/8}
  verdicts: [fail]
  unmet: {check: glass-infill.bottom_rail, load: wind}
  met: {check: bottom_rail_weight, demand: 3168}
  working: 264 lb of glass gives 792 in-lb on blocks 6 in from the ends, and 264 x 96 / 8 as two lites.

- case: Thick glass and its channel do not fit on a 1 in rail.
  job: {<<: *glazed, glass: 1-1/16 laminated, top_rail: bar 1x1, bottom_rail: bar 1x1, length: 3, post_spacing: 36}
  verdicts: [fail]
  unmet: {check: channel_fit, capacity: 1}

- case: A picket cannot be welded to a rail that is narrower than it is.
  job: &pickets_on_steel
    {system: fabricated-metal, code: IBC 2021, height: 42, length: 8, weather: interior, substrate: steel, mount: welded,
     material: carbon steel, infill: picket, picket: HSS 3x3x1/8, post: HSS 2x2x1/4, top_rail: HSS 1-1/2x1-1/2x1/8, post_spacing: 48}
  verdicts: [fail]
  unmet: {check: picket_fit, demand: 3, capacity: 1.5}

- case: Base plates cannot overlap.
  job: {<<: *pickets_on_steel, mount: surface, picket: bar 1/2x1/2, plate_width: 12, post_spacing: 6}
  verdicts: [fail]
  unmet: {check: overlap}
