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

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

list_files = find_program('tools/list.sh')
soname_of = find_program('tools/soname.sh')

lua = dependency('lua5.4', 'lua-5.4', 'lua54', 'lua', version: ['>= 5.4', '< 5.5'],
  include_type: 'system')
# Bytecode is not portable, so a cross build embeds text.
precompiler = declare_dependency(compile_args: '-DPRECOMPILE', dependencies: lua,
  include_directories: include_directories('src', 'src/include'))
embed = executable('embed', 'tools/embed.c', native: true,
  dependencies: meson.is_cross_build() ? [] : precompiler)

subdir('lua')
subdir('src')

batten = executable('batten', cli_sources, dependencies: [engine_dependency, lua], install: true)
install_man('docs/batten.1')

# Debian's lua5.4 looks in lib/lua/5.4 under /usr/local, and in the multiarch folder under /usr.
module_folder = (get_option('prefix') == '/usr' ? get_option('libdir') : 'lib') / 'lua' / '5.4'
lua_module = shared_module('batten',
  name_prefix: '', link_whole: engine, link_with: kernel, dependencies: engine_dependencies,
  link_args: cc.get_supported_link_arguments(
    '-Wl,--version-script=' + meson.project_source_root() / 'src/bind/module.map'),
  install: true, install_dir: module_folder)

subdir('tests')
