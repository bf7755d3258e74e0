foreach name, api : {'ati3dcif': 'ati3dcif', 'rave': 'rave', 'shadows': 'rave', 'warp3d': 'warp3d'}
  executable(name + '-example', name + '.c', dependencies: [public[api], public['triptych'], libm])
endforeach

game_example = executable('game-example', 'game.c', dependencies: [public['rave'], public['triptych'], libm])

sdl2 = dependency('sdl2', required: false, include_type: 'system')
if sdl2.found()
  sdl2_example = executable(
    'sdl2-example',
    'sdl2.c',
    dependencies: [public['warp3d'], public['triptych'], libm, sdl2, dependency('gl')],
  )
endif

subdir('mac_host')
