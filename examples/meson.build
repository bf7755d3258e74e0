foreach name : ['ati3dcif', 'rave', 'warp3d']
  if fs.exists(name + '.c')
    executable(name + '-example', name + '.c', dependencies: [public[name], public['triptych'], libm])
  endif
endforeach
if fs.is_dir('mac_host')
  subdir('mac_host')
endif
