# Compiled into the program: the library, the reference that `batten doc` shows, and web pages.
embedded_files = custom_target('embedded_files',
  input: run_command(list_files, '*.*', 'batten', 'meta', 'web', check: true).stdout().split(),
  output: 'embedded_files.c',
  command: [embed, '@OUTPUT@', 'lua', '@INPUT@'])

install_subdir('meta', install_dir: get_option('datadir') / 'batten')
