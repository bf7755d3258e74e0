if not on_windows
  subdir_done()
endif

# test(NAME, under_wine, args: [wine_prefix, PROGRAM, ARGUMENT...], kwargs: wine_test)
under_wine = find_program('under_wine.sh')
wine_prefix = meson.project_build_root() / 'wine'
wine_test = {'is_parallel': false, 'timeout': 900}
