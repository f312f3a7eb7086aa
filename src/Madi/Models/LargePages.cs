using System.Runtime.InteropServices;

namespace Madi.Models;

/// <summary>Makes big tables that are read at random. In pages of 2 MB, far fewer of their reads wait for an address to be translated.</summary>
internal static unsafe class LargePages
{
    private const int PageSize = 2 << 20;
    private const int UseHugePages = 14;

    /// <summary>An array whose items are not cleared. Only Linux is asked for large pages, and it may decline.</summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged
    {
        var array = GC.AllocateUninitializedArray<T>(length, pinned: true);
        if (OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out var advise))
        {
            fixed (T* items = array)
            {
                var start = ((nint)items + PageSize - 1) & -PageSize;
                var end = (nint)(items + length) & -PageSize;
                ((delegate* unmanaged<nint, nint, int, int>)advise)(start, Math.Max(end - start, 0), UseHugePages);
            }
        }

        return array;
    }
}
