# Our own safeguard. Elsewhere d is a depth and t a flange's thickness.
# No formula reads them for such shapes, so a value below the section's would be lost.
clause: "1"
title: {en: Shape and dimensions, es: Forma y dimensiones}
checked_against:
  en: The corner radii are those that EN 10210-2 and EN 10219-2 give for calculation, second-hand.
  es: Los radios de las esquinas son los de cálculo de EN 10210-2 y EN 10219-2, de segunda mano.
scope:
  - applies: given(d) and given(shape) and shape != 'CHS' and given(h)
    require: d >= 0.97 * h
    otherwise:
      en: d is the diameter of a circular tube. Give the depth of this section as h
      es: d es el diámetro de un tubo circular. Indique el canto de esta sección como h
  - applies: given(t) and given(t_f)
    require: t >= 0.97 * t_f
    otherwise:
      en: t is the thickness of a tube or an angle. Give those of this section as t_f and t_w
      es: t es el espesor de un tubo o de un angular. Indique los de esta sección como t_f y t_w
