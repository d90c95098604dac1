using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ResultantGen.CompilerServices;

/// <summary>Reads a shape as its kernel, in place or as one block. After a copy field by field, vector loads would stall.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ShapeBits
{
    /// <summary>Whether a struct with a kernel's fields, in their order, has no others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Match<TShape, TKernel>() => Unsafe.SizeOf<TShape>() == Unsafe.SizeOf<TKernel>();

    /// <summary>A shape that matches a kernel, seen as that kernel. Nothing may be written to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TKernel As<TShape, TKernel>(in TShape shape) =>
        ref Unsafe.As<TShape, TKernel>(ref Unsafe.AsRef(in shape));
}
