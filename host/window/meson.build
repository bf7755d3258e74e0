window_sources = files('gamepad.c', 'input.c', 'place.c', 'window.c')
window_dependencies = [dependency('glfw3', version: '>=3.3')]

if host_machine.system() == 'windows'
  window_sources += files('system_win32.c')
  window_dependencies += cc.find_library('winmm')
elif host_machine.system() == 'darwin'
  window_sources += files('system_cocoa.c')
else
  window_sources += files('system_x11.c')
  window_dependencies += [dependency('x11'), dependency('xcb')]
endif
