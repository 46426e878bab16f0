test_environment = environment({
  'BATTEN': batten.full_path(),
  'BATTEN_SOURCE': meson.project_source_root(),
  'BATTEN_BUILD': meson.project_build_root(),
  'LUA_PATH': meson.current_source_dir() / 'support' / '?.lua',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support' / 'leaks.txt',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})
fs = import('fs')

wrap_allocator = ['-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=strdup,--wrap=free']

cmocka = dependency('cmocka', required: get_option('tests'))
if cmocka.found()
  foreach source : run_command(list_files, 'test_*.c', 'c', check: true).stdout().split()
    name = fs.stem(source)
    program = executable(name, source,
      include_directories: 'support',
      dependencies: [engine_dependency, lua, cmocka, dependency('threads')],
      link_args: name == 'test_allocation' ? wrap_allocator : [],
      build_by_default: false)
    test(name, program, suite: 'c', env: test_environment, timeout: 300)
  endforeach
endif

foreach script : run_command(list_files, '*.lua', 'lua', check: true).stdout().split()
  test(script.substring(4, -4), batten, args: files(script), suite: 'lua', env: test_environment,
    timeout: 300)
endforeach

# It builds the project twice more, so it starts first.
test('install', batten, args: files('install/install.lua'), suite: 'install', env: test_environment,
  timeout: 1800, priority: 1)

if get_option('fuzz')
  foreach source : run_command(list_files, 'fuzz_*.c', 'fuzz', check: true).stdout().split()
    executable(fs.stem(source), source,
      dependencies: [engine_dependency, lua], link_args: '-fsanitize=fuzzer')
  endforeach
endif
