foreach name, api : {'ati3dcif': 'ati3dcif', 'rave': 'rave', 'shadows': 'rave', 'warp3d': 'warp3d'}
  executable(name + '-example', name + '.c', dependencies: [public[api], public['triptych'], libm])
endforeach

game_example = executable('game-example', 'game.c', dependencies: [public['rave'], public['triptych'], libm])

subdir('mac_host')
