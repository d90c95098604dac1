using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>One thread's stack of limbs, from which each large <see cref="ScratchInteger"/> takes its own.</summary>
internal sealed class ScratchSpace
{
    /// <summary>The limbs at the bottom hold the small operands of the current operation.</summary>
    private const int Operands = 2;

    [ThreadStatic]
    private static ScratchSpace? t_current;

    private ulong[] _limbs = new ulong[4096];

    public static ScratchSpace Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => t_current ??= new();
    }

    /// <summary>The index of the first free limb.</summary>
    public int Top { get; set; } = Operands;

    /// <summary>Every integer that is made from now on is void once the scope is disposed.</summary>
    public static Scope Open() => new(Current);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Slice(int start, int length) => new(_limbs, start, length);

    /// <summary>Free limbs at the top, not yet taken. Growing leaves earlier spans readable, as integers never change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Room(int length)
    {
        if (Top + length > _limbs.Length)
            Array.Resize(ref _limbs, 2 * (Top + length));
        return Slice(Top, length);
    }

    public readonly struct Scope(ScratchSpace space) : IDisposable
    {
        private readonly int _top = space.Top;

        public void Dispose() => space.Top = _top;
    }
}
