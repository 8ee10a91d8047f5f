#include "common/system/restraint.h"

#include "common/base/memory.h"

#include <errno.h>

/* A call's number means something only with the processor's, so we must know what that is. */
#ifdef HAVE_SECCOMP
#if defined(__x86_64__) && defined(__LP64__)
#define ARCHITECTURE AUDIT_ARCH_X86_64
#elif defined(__i386__)
#define ARCHITECTURE AUDIT_ARCH_I386
#elif defined(__AARCH64EL__)
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#elif defined(__ARMEL__) && defined(__ARM_EABI__)
#define ARCHITECTURE AUDIT_ARCH_ARM
#elif defined(__riscv) && defined(__LP64__)
#define ARCHITECTURE AUDIT_ARCH_RISCV64
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#define ARCHITECTURE AUDIT_ARCH_PPC64LE
#elif defined(__s390x__)
#define ARCHITECTURE AUDIT_ARCH_S390X
#endif
#endif

#ifdef ARCHITECTURE

#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>

/* x86-64 has a second set of calls, for x32 programs, whose numbers start here. */
enum { FOREIGN_CALLS = 0x40000000 };

#define LOAD(member) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, member))
#define KILL BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_KILL_PROCESS)
#define KILL_IF(test, value) BPF_JUMP(BPF_JMP | (test) | BPF_K, value, 0, 1), KILL
#define KILL_UNLESS(test, value) BPF_JUMP(BPF_JMP | (test) | BPF_K, value, 1, 0), KILL

/* A kernel that has filters gets as far as trying to read this one. */
bool restraint_is_possible(void)
{
	return prctl(PR_SET_SECCOMP, (long)SECCOMP_MODE_FILTER, NULL) != 0 && errno == EFAULT;
}

bool restraint_forbid_processes(void)
{
	static struct sock_filter steps[] = {
		LOAD(arch),
		KILL_UNLESS(BPF_JEQ, ARCHITECTURE),
		LOAD(nr),
		KILL_IF(BPF_JGE, FOREIGN_CALLS),
		KILL_IF(BPF_JEQ, SYS_clone),
		KILL_IF(BPF_JEQ, SYS_clone3),
#ifdef SYS_fork
		KILL_IF(BPF_JEQ, SYS_fork),
#endif
#ifdef SYS_vfork
		KILL_IF(BPF_JEQ, SYS_vfork),
#endif
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
	};
	const struct sock_fprog filter = {COUNT_OF(steps), steps};
	const struct rlimit no_core_file = {0, 0};

	return setrlimit(RLIMIT_CORE, &no_core_file) == 0 &&
	       prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 &&
	       prctl(PR_SET_SECCOMP, (long)SECCOMP_MODE_FILTER, &filter) == 0;
}

#else

bool restraint_is_possible(void)
{
	return false;
}

bool restraint_forbid_processes(void)
{
	errno = ENOSYS;
	return false;
}

#endif
