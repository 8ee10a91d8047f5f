common_sources += files(
  'confine.c',
  'converter.c',
  'cores.c',
  'descriptor.c',
  'file_time.c',
  'heap.c',
  'inputs.c',
  'installation.c',
  'library.c',
  'output_file.c',
  'paper.c',
  'process.c',
  'restraint.c',
  'scratch.c',
  'search_path.c',
)

# Where other projects' packages are installed, in the order in which they are searched.
system = host_machine.system()
managers_prefixes = {'darwin': ['/opt/homebrew', '/opt/local'], 'netbsd': ['/usr/pkg']}
package_prefixes = []
foreach prefix : (get_option('package_prefixes') + managers_prefixes.get(system, [])
                  + ['/usr/local', '/usr', get_option('prefix')])
  if prefix not in package_prefixes
    package_prefixes += prefix
  endif
endforeach

# With these flags alone, this folder uses nothing beyond POSIX.
posix_flags = [
  '-DPACKAGE_PREFIXES="@0@"'.format(':'.join(package_prefixes)),
  '-DINSTALLED_PROGRAMS="@0@"'.format(get_option('prefix') / get_option('bindir')),
  '-DLIBRARY_SUFFIX="@0@"'.format(system == 'darwin' ? 'dylib' : 'so'),
]

# Linux's C libraries declare their extensions only on request.
extension_flags = ['-D_GNU_SOURCE']

# Each feature that is there becomes a macro, HAVE_NAME. Some go by the system's name, since no
# header shows how it names its files, or that macOS's vfork is a mere fork.
features = {
  'PROC_SELF': system in ['linux', 'android', 'cygwin', 'netbsd'],
  'SO_VERSIONS': system in ['linux', 'freebsd', 'dragonfly', 'netbsd', 'gnu', 'sunos'],
  'DYLIB_VERSIONS': system == 'darwin',
  'VFORK': system != 'darwin' and cc.has_function('vfork'),
  'ST_CTIMESPEC': cc.has_member('struct stat', 'st_ctimespec', prefix: '#include <sys/stat.h>'),
  'SECCOMP': (cc.has_header_symbol('linux/seccomp.h', 'SECCOMP_RET_KILL_PROCESS')
              and cc.has_header_symbol('sys/syscall.h', 'SYS_clone3')),
}
# Each of these is there if its header declares its symbol.
foreach name, probe : {
  'F_SETPIPE_SZ': ['fcntl.h', 'F_SETPIPE_SZ'],
  'KERN_PROC_PATHNAME': ['sys/sysctl.h', 'KERN_PROC_PATHNAME'],
  'MADV_HUGEPAGE': ['sys/mman.h', 'MADV_HUGEPAGE'],
  'MALLOPT': ['malloc.h', 'M_TOP_PAD'],
  'MEMFD_CREATE': ['sys/mman.h', 'memfd_create'],
  'NS_GET_EXECUTABLE_PATH': ['mach-o/dyld.h', '_NSGetExecutablePath'],
  'O_TMPFILE': ['fcntl.h', 'O_TMPFILE'],
  'PR_SET_PDEATHSIG': ['sys/prctl.h', 'PR_SET_PDEATHSIG'],
  'SCHED_SETAFFINITY': ['sched.h', 'sched_setaffinity'],
}
  features += {name: cc.has_header_symbol(probe[0], probe[1], args: extension_flags,
                                          prefix: '#include <sys/types.h>')}
endforeach

system_flags = posix_flags
if not get_option('fallbacks')
  system_flags += extension_flags
  foreach name, is_there : features
    system_flags += is_there ? ['-DHAVE_' + name] : []
  endforeach
endif

# Each is part of the C library on some systems, and a library of its own on others.
system_libraries = ['dl', 'iconv']
