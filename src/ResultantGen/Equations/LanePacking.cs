using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Moves numbers into and out of lanes.</summary>
/// <remarks>Either the two types are one, or each of the one or two doubles of a number has a vector of its own.</remarks>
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
    public static TLanes Spread(T value)
    {
        if (typeof(T) == typeof(TLanes))
            return Unsafe.As<T, TLanes>(ref value);
        return typeof(T) == typeof(DoubleReal)
            ? Real.Of<TLanes>(value.ToDouble())
            : default(TLanes).FromParts(value.ToDouble(), Unsafe.As<T, DoubleDouble>(ref value).Low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<TLanes> Spread(Gaussian<T> value) => new(Spread(value.Real), Spread(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Get(in TLanes pack, int lane)
    {
        if (typeof(T) == typeof(TLanes) || typeof(T) == typeof(DoubleReal))
            return Unsafe.Add(ref Unsafe.As<TLanes, T>(ref Unsafe.AsRef(in pack)), lane);
        return (T)(object)new DoubleDoubleReal(DoubleDouble.Sum(Part(in pack, lane), Part(in pack, lane + Width)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> Get(in Gaussian<TLanes> pack, int lane) =>
        new(Get(in pack.Real, lane), Get(in pack.Imaginary, lane));

    /// <summary>A number by its index among all the lanes of the packs from one on, unchecked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gaussian<T> At(ref Gaussian<TLanes> packs, int index)
    {
        if (typeof(T) != typeof(DoubleReal))
            return Get(in Unsafe.Add(ref packs, index / Width), index % Width);
        ref T real = ref Unsafe.Add(ref Unsafe.As<Gaussian<TLanes>, T>(ref packs), index + (index & -Width));
        return new(real, Unsafe.Add(ref real, Width));
    }

    /// <summary>Sets a number. A pack's first also fills its other lanes, so that those left over repeat its work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append(Gaussian<TLanes>[] packs, int index, Gaussian<T> value)
    {
        ref Gaussian<TLanes> pack = ref packs[(uint)index / (uint)Width];
        int lane = (int)((uint)index % (uint)Width);
        if (lane == 0)
            pack = Spread(value);
        else
            Set(in pack, lane, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(in Gaussian<TLanes> pack, int lane, Gaussian<T> value)
    {
        Set(in pack.Real, lane, value.Real);
        Set(in pack.Imaginary, lane, value.Imaginary);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(in TLanes pack, int lane, T value)
    {
        Part(in pack, lane) = value.ToDouble();
        if (typeof(T) == typeof(DoubleDoubleReal))
            Part(in pack, lane + Width) = Unsafe.As<T, DoubleDouble>(ref value).Low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Part(in TLanes pack, int index) =>
        ref Unsafe.Add(ref Unsafe.As<TLanes, double>(ref Unsafe.AsRef(in pack)), index);
}
