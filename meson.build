project('batten', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'])

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE', '-DBAT_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments(
    '-fvisibility=hidden', '-fno-math-errno', '-ffp-contract=off', '-Wshadow', '-Wvla',
    '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wno-psabi',
    # GCC raises this for any scratch array that a loop fills.
    '-Wno-maybe-uninitialized'),
  language: 'c')

has_avx2 = host_machine.cpu_family() == 'x86_64' and cc.has_multi_arguments('-mavx2', '-mfma')
if has_avx2
  add_project_arguments('-DBAT_HAVE_AVX2', language: 'c')
endif

list_files = find_program('tools/list.sh')
soname_of = find_program('tools/soname.sh')
embed = executable('embed', 'tools/embed.c', native: true)

subdir('lua')
subdir('src')

batten = executable('batten', cli_sources, dependencies: [engine_dependency, lua], install: true)

# Debian's lua5.4 looks in lib/lua/5.4 under /usr/local, and in the multiarch folder under /usr.
module_folder = (get_option('prefix') == '/usr' ? get_option('libdir') : 'lib') / 'lua' / '5.4'
lua_module = shared_module('batten',
  name_prefix: '', link_whole: engine, link_with: kernel, dependencies: engine_dependencies,
  install: true, install_dir: module_folder)

subdir('tests')
