using System;
using System.Reflection;

/// <summary>Prints the report of a library, which finds its dependencies beside it as a game's plug-in does.</summary>
internal static class Program
{
    private static void Main(string[] args) =>
        Console.Write(Assembly.LoadFrom(args[0]).GetType("Consumer.Report").GetMethod("Text").Invoke(null, null));
}
