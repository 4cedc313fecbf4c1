// A relay on loopback between the module and the test server, which can fall silent as a frozen server or client does.
using System;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Threading;

public sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new TcpListener(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> _sockets = new ConcurrentBag<TcpClient>();
    private readonly ManualResetEventSlim _flowing = new ManualResetEventSlim(true);
    private volatile string _trigger;

    public Relay(string host, int port)
    {
        _listener.Start();
        Run(() =>
        {
            while (true)
            {
                TcpClient client = _listener.AcceptTcpClient(), server = new TcpClient(host, port);
                _sockets.Add(client);
                _sockets.Add(server);
                Run(() => Pump(client, server));
                Run(() => Pump(server, client));
            }
        });
    }

    public int Port { get { return ((IPEndPoint)_listener.LocalEndpoint).Port; } }

    public int Connections { get { return _sockets.Count / 2; } }

    public bool IsFrozen { get { return !_flowing.IsSet; } }

    // Holds back all traffic from the first packet that has this text in it.
    public void FreezeAt(string text) { _trigger = text; }

    public void Thaw()
    {
        _trigger = null;
        _flowing.Set();
    }

    public void Dispose()
    {
        _listener.Stop();
        foreach (TcpClient socket in _sockets)
            socket.Close();
        Thaw();
    }

    // A socket that has been closed ends its thread.
    private static void Run(Action work)
    {
        new Thread(() => { try { work(); } catch (Exception) { } }) { IsBackground = true }.Start();
    }

    private void Pump(TcpClient from, TcpClient to)
    {
        using (to)
        {
            byte[] buffer = new byte[1 << 16];
            to.NoDelay = true;
            for (int count = from.Client.Receive(buffer); count > 0; count = from.Client.Receive(buffer))
            {
                string trigger = _trigger;
                if (trigger != null && Encoding.ASCII.GetString(buffer, 0, count).Contains(trigger))
                    _flowing.Reset();
                _flowing.Wait();
                to.GetStream().Write(buffer, 0, count);
            }
        }
    }
}
