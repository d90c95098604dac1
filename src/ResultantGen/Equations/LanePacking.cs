using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Moves numbers into and out of lanes. Either the two types are one, or they are a double and a vector of doubles.</summary>
internal static class LanePacking<T, TLanes>
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    public static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<TLanes>() / Unsafe.SizeOf<T>();
    }

    /// <summary>How many packs of lanes some numbers take.</summary>
    public static int Packs(int count) => (count + Width - 1) / Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Spread(T value) =>
        typeof(T) == typeof(TLanes) ? Unsafe.As<T, TLanes>(ref value) : Real.Of<TLanes>(value.ToDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<TLanes> Spread(Gaussian<T> value) => new(Spread(value.Real), Spread(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Lane(in TLanes pack, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<TLanes, T>(ref Unsafe.AsRef(in pack)), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Get(in Gaussian<TLanes> pack, int lane) =>
        new(Lane(in pack.Real, lane), Lane(in pack.Imaginary, lane));

    /// <summary>A number by its index among all the lanes of some packs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Get(Gaussian<TLanes>[] packs, int index) =>
        Get(in packs[(uint)index / (uint)Width], (int)((uint)index % (uint)Width));

    /// <summary>Sets a number. A pack's first also fills its other lanes, so that those left over repeat its work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append(Gaussian<TLanes>[] packs, int index, Gaussian<T> value)
    {
        ref Gaussian<TLanes> pack = ref packs[(uint)index / (uint)Width];
        int lane = (int)((uint)index % (uint)Width);
        if (lane == 0)
            pack = Spread(value);
        else
        {
            Lane(in pack.Real, lane) = value.Real;
            Lane(in pack.Imaginary, lane) = value.Imaginary;
        }
    }
}
