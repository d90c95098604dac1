using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace ResultantGen.CompilerServices;

/// <summary>A public property or field that a user has added to a shape, and that is stored with it.</summary>
internal sealed record OwnMember(MemberInfo Info, Type Type, Func<object, object?> Get, Action<object, object?>? Set)
{
    public const DynamicallyAccessedMemberTypes Kinds =
        DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.PublicFields;

    /// <summary>Takes any value of the type, even an uninitialized one. A member hides an inherited one of its name.</summary>
    public static OwnMember[] Of<[DynamicallyAccessedMembers(Kinds)] TShape>(TShape shape)
        where TShape : IControlNet
    {
        const BindingFlags Public = BindingFlags.Public | BindingFlags.Instance;
        IEnumerable<int> indices = Enumerable.Range(0, shape.PointCount);
        HashSet<string> names =
        [
            nameof(IPatch.Bounds),
            .. indices.Select(i => $"P{i}"),
            .. indices.Where(_ => shape.IsRational).Select(i => $"W{i}"),
        ];
        IEnumerable<OwnMember> properties = typeof(TShape)
            .GetProperties(Public)
            .Where(p => p.GetGetMethod() is not null && p.GetIndexParameters().Length == 0)
            .Select(p => new OwnMember(p, p.PropertyType, p.GetValue, p.GetSetMethod() is null ? null : p.SetValue));
        IEnumerable<OwnMember> fields = typeof(TShape)
            .GetFields(Public)
            .Select(f => new OwnMember(f, f.FieldType, f.GetValue, f.IsInitOnly ? null : f.SetValue));
        return [.. properties.Concat(fields).Where(member => names.Add(member.Info.Name))];
    }
}
