using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ResultantGen.CompilerServices;

/// <summary>Copies a shape into its kernel as one block. Field by field, later vector loads would stall on the narrow stores.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ShapeBits
{
    /// <summary>Whether a struct with a kernel's fields, in their order, has no others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Match<TShape, TKernel>() => Unsafe.SizeOf<TShape>() == Unsafe.SizeOf<TKernel>();

    /// <summary>The kernel with the bits of a shape that matches it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly TKernel As<TShape, TKernel>(in TShape shape) =>
        ref Unsafe.As<TShape, TKernel>(ref Unsafe.AsRef(in shape));
}
