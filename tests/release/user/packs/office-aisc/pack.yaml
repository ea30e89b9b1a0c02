id: office-aisc
title: Invented office rules
extends: aisc-360-22
remove: [slender_tie]
