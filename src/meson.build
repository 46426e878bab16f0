includes = include_directories('.', 'include')
libm = cc.find_library('m', required: false)

# libbatten: the kernel.

kernel_sources = run_command(list_files, '*.c', 'base', 'curve', 'mesh', 'surface',
  check: true).stdout().split()
vector_sources = run_command(list_files, '*_kernel.c', 'base', 'curve', 'mesh', 'surface',
  check: true).stdout().split()

vector_builds = []
if has_avx2
  vector_builds += static_library('avx2', vector_sources,
    include_directories: includes,
    c_args: ['-DBAT_KERNEL_AVX2', '-mavx2', '-mfma', '-ffp-contract=fast'])
endif

kernel = static_library('kernel', kernel_sources,
  include_directories: includes, link_whole: vector_builds, dependencies: libm)
libbatten = shared_library('batten',
  link_whole: kernel, dependencies: libm, version: meson.project_version(), install: true)
install_subdir('include/batten', install_dir: get_option('includedir'))
import('pkgconfig').generate(libbatten, description: 'Exact curves, surfaces and meshes')

# Libraries that most runs never need are compiled against, and opened on first use.

lazy_dependencies = []
lazy_arguments = []
foreach name, wanted : {
  'PANGOCAIRO': ['pangocairo', 'pangocairo-1.0', true],
  'DEFLATE': ['libdeflate', 'deflate', true],
  'EDIT': ['libedit', 'edit', true],
  'CGIF': ['cgif', 'cgif', get_option('gif')],
  'IMAGEQUANT': ['imagequant', 'imagequant', get_option('gif')],
  'MICROHTTPD': ['libmicrohttpd', 'microhttpd', get_option('live')],
  'NLOPT': ['nlopt', 'nlopt', get_option('minimize')],
}
  found = dependency(wanted[0], required: wanted[2], include_type: 'system')
  if found.found()
    soname = ''
    if get_option('lazy')
      soname = run_command(soname_of, found.get_variable(pkgconfig: 'libdir', default_value: ''),
        wanted[1], cc.cmd_array(), check: true).stdout().strip()
    endif
    lazy_arguments += '-DBAT_SONAME_@0@="@1@"'.format(name, soname)
    if soname == ''
      lazy_dependencies += declare_dependency(
        link_args: cc.get_supported_link_arguments('-Wl,--no-as-needed'), dependencies: found)
    else
      lazy_dependencies += found.partial_dependency(compile_args: true, includes: true)
    endif
  endif
endforeach

# The Lua module, and the program around it.

engine_dependencies = [
  libm,
  cc.find_library('dl', required: false),
  dependency('expat'),
  dependency('jansson'),
  lua.partial_dependency(compile_args: true, includes: true),
  declare_dependency(compile_args: lazy_arguments),
] + lazy_dependencies

engine = static_library('engine',
  run_command(list_files, '*.c', 'system', 'format', 'render', 'bind', check: true).stdout().split(),
  embedded_files,
  include_directories: includes, dependencies: engine_dependencies)
engine_dependency = declare_dependency(
  include_directories: includes, link_with: [engine, kernel], dependencies: engine_dependencies)

cli_sources = files(run_command(list_files, '*.c', 'cli', check: true).stdout().split())
