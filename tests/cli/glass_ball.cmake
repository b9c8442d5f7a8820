# The tutorial's picture, in 32 pixels at the middle of row 210.
#
# The camera's ray meets the ball at 29.5 degrees there. By Snell's law it crosses 1.89 of glass, and
# leaves 4.4 degrees above the horizon, where the sky is 0.66. Each surface reflects 0.044, so it
# brings 0.956^2 * 0.66 * colour^(1.89 / 2) = (0.224, 0.489, 0.431).
# Reflections add up to 0.08 to that, and noise up to 0.02.
set(least 130 186 175)  # in sRGB
set(most 154 202 193)

file(REMOVE glass_ball.ppm)
expect(2 "usage" gltfmat_glass_ball many)
expect(0 "^$" gltfmat_glass_ball 16)
set(header "P6\n480 320\n255\n")
string(LENGTH "${header}" start)
file(SIZE glass_ball.ppm size)
file(READ glass_ball.ppm found LIMIT ${start})
math(EXPR pixels "(${size} - ${start}) / 3")
if(NOT found STREQUAL header OR NOT pixels EQUAL 153600)
  message(SEND_ERROR "glass_ball.ppm is not a PPM of 480 by 320 pixels")
endif()

set(channels 0 1 2)
foreach(channel low high IN ZIP_LISTS channels least most)
  set(sum 0)
  foreach(x RANGE 224 255)
    math(EXPR offset "${start} + (210 * 480 + ${x}) * 3 + ${channel}")
    file(READ glass_ball.ppm byte OFFSET ${offset} LIMIT 1 HEX)
    math(EXPR sum "${sum} + 0x${byte}")
  endforeach()
  math(EXPR mean "${sum} / 32")
  if(mean LESS low OR mean GREATER high)
    message(SEND_ERROR "Channel ${channel} of the glass ball is ${mean}, not ${low} to ${high}")
  endif()
endforeach()
