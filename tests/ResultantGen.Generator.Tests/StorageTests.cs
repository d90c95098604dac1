using System.Reflection;
using System.Runtime.Serialization;
using Newtonsoft.Json;

namespace ResultantGen.Generator.Tests;

/// <summary>Shapes in a project that does not reference Newtonsoft.Json, stored by one that does.</summary>
public class StorageTests
{
    [Theory]
    [InlineData(
        "[PlaneCurve(1)] readonly partial struct A { }",
        """{"P0":{"X":0.1,"Y":-0.0},"P1":{"X":2.0,"Y":3.0}}"""
    )]
    [InlineData(
        "[PlaneCurve(1, Rational = true, Point = typeof(System.Numerics.Vector2))] partial record A { public string Name { get; init; } }",
        """{"Name":"a","P0":{"X":0.5,"Y":1.0},"P1":{"X":2.0,"Y":3.0},"W0":1.0,"W1":0.1}"""
    )]
    [InlineData(
        "[SpaceCurve(1)] partial struct A { public int Rank = 0; public A() { } }",
        """{"Rank":4,"P0":{"X":0.1,"Y":1.0,"Z":2.0},"P1":{"X":2.0,"Y":3.0,"Z":4.0}}"""
    )]
    public void AShapeComesBackWhole(string source, string text)
    {
        Type type = Declared(source);
        Assert.Equal(text, JsonConvert.SerializeObject(JsonConvert.DeserializeObject(text, type)));
        Assert.Equal(text, JsonConvert.SerializeObject(JsonConvert.DeserializeObject(text.ToLowerInvariant(), type)));
        Assert.Contains(
            "P1",
            Assert.Throws<ArgumentException>(() => JsonConvert.DeserializeObject(text.Replace("P1", "Q"), type)).Message
        );
    }

    [Theory]
    [InlineData("[PlaneCurve(1), System.Serializable] partial struct A { }")]
    [InlineData("[PlaneCurve(1)] partial struct A { public static A Unit => new A(default, new(1, 0)); }")]
    [InlineData("[PlaneCurve(1)] partial class A { } namespace UnityEngine { public class Object { } }")]
    [InlineData(
        "[PlaneCurve(1)] partial class A { A(System.Runtime.Serialization.SerializationInfo i, System.Runtime.Serialization.StreamingContext c) { } }"
    )]
    public void TheMechanismGivesWay(string source) =>
        Assert.False(Declared(source).IsAssignableTo(typeof(ISerializable)));

    private static Type Declared(string source) => Assembly.Load(Harness.Build(Harness.Compile(source))).GetType("A");
}
