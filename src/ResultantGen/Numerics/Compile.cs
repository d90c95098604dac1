using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ResultantGen.CompilerServices;

/// <summary>Hints to the JIT.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Compile
{
    /// <summary>Never inlined, and optimised at the first call: until then, each operator on a struct would be a call.</summary>
    /// <remarks>512 is AggressiveOptimization, which old targets have no name for and ignore.</remarks>
    public const short Apart = (short)MethodImplOptions.NoInlining | 512;
}
