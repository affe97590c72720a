"""The decorators of compiled functions, and what keeps their compiling short.

Left alone, Numba optimises every function and makes machine code of it, and then does both again
inside each caller, at every depth. Here a function that Python cannot call is only translated, and
is optimised once, as a part of the kernel that calls it.
"""

import gc
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

import numba
from numba.core import codegen, event, registry, targetconfig
from numba.core.typing import templates

from core._numba.compilation import Outermost

_IS_KNOWN = numba.version_info.short <= (0, 68)
"""Private methods are overridden here, so a later Numba compiles in its own, slower way."""


def entry(**options: Any) -> Any:
    """For a kernel that Python calls. It is cached, with all that it calls."""
    return numba.njit(cache=True, nogil=True, no_cfunc_wrapper=True, **options)


def inner(**options: Any) -> Callable[[Any], Any]:
    """For a function that kernels call. A test may too, and gets a copy that is not cached."""

    def decorate(function: Any) -> Any:
        whole = numba.njit(**options)(function)
        if not _IS_KNOWN or numba.config.DISABLE_JIT:
            return whole
        part = numba.njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **options)(function)
        part._insert = lambda *arguments, **named: None  # so that Python never finds it compiled
        part._compile_for_args = lambda *arguments, **named: whole
        return part

    return decorate


class _Library(codegen.JITCodeLibrary):
    """The code of one function, ours or one of Numba's own, such as `np.empty`."""

    _is_inner = False

    def finalize(self) -> None:
        names = [function.name for function in self.get_defined_functions()]
        self._is_inner = not any(name.startswith(("_ZN7cpython", "cfunc.")) for name in names)
        super().finalize()

    def _optimize_final_module(self) -> None:
        if not self._is_inner:
            super()._optimize_final_module()

    def _finalize_final_module(self) -> None:
        if self._is_inner:
            self._finalize_dynamic_globals()
            self._finalized = True
        else:
            super()._finalize_final_module()

    @property
    def codegen(self) -> Any:
        """Numba asks for it only to write the function's environment into its machine code."""
        return SimpleNamespace(set_env=lambda name, env: None) if self._is_inner else self._codegen


_implementation: Any = _IS_KNOWN and templates._OverloadFunctionTemplate._get_impl
_found: dict[tuple[Any, ...], Any] = {}
"""Ahead of Numba's own record, in which all options hash alike and are slow to compare."""


def _shared_implementation(overload: Any, args: Any, named: Any) -> Any:
    """Numba would compile `np.empty` and its like anew for options that do not reach them."""
    flags = targetconfig.ConfigStack.top_or_none()
    if flags is None:
        return _implementation(overload, args, named)
    if (key := (overload, tuple(args), *named.items(), repr(flags._values))) not in _found:
        flags = flags.copy()
        flags.no_cpython_wrapper, flags.no_cfunc_wrapper, flags.release_gil = True, True, False
        with targetconfig.ConfigStack().enter(flags):
            _found[key] = _implementation(overload, args, named)
    return _found[key]


class _Economy(Outermost):
    """Only while one of our kernels compiles, so that others who use Numba see no change."""

    def start(self) -> None:
        self._was_collecting = gc.isenabled()
        gc.disable()  # the compiler makes millions of objects, and few are garbage before it ends
        if _IS_KNOWN:
            context = registry.cpu_target.target_context
            context.refresh()  # builds Numba's runtime, which does need machine code
            context.codegen()._library_class = _Library
            templates._OverloadFunctionTemplate._get_impl = _shared_implementation

    def end(self) -> None:
        if _IS_KNOWN:
            del registry.cpu_target.target_context.codegen()._library_class
            templates._OverloadFunctionTemplate._get_impl = _implementation
        if self._was_collecting:
            gc.enable()


event.register("numba:compile", _Economy())
