internal static class Program
{
    private static void Main() => System.Console.Write(Consumer.Report.Text());
}
