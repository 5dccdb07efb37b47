package org.hoplab.traffic.tcpcore;

import java.util.function.Consumer;
import org.hoplab.api.transport.Exchange;

/** A sender at a flow's source and a receiver at its destination, which share nothing but the segments between them. */
public final class Connection {
    static final long ENDLESS = Long.MAX_VALUE;

    private final Exchange exchange;
    private final Sender sender;
    private final Receiver receiver;

    Connection(Exchange exchange, TcpOptions options, long bytes, Consumer<Segment.Data> application) {
        this.exchange = exchange;
        sender = new Sender(exchange, options, bytes, this::toReceiver);
        receiver = new Receiver(exchange, options.ackDelay(), this::toSender, application);
    }

    /** Opens a connection whose sender always has data, until the flow's stop. */
    public static void endless(Exchange exchange, TcpOptions options) {
        new Connection(exchange, options, ENDLESS, data -> exchange.delivered(data.payload())).open();
    }

    /** Opens a connection for one byte or more, and runs {@code completion} when the application has the last. */
    public static void transfer(Exchange exchange, TcpOptions options, long bytes, Runnable completion) {
        Consumer<Segment.Data> application = data -> {
            exchange.delivered(data.payload());
            if (data.isLast()) {
                completion.run();
            }
        };
        new Connection(exchange, options, bytes, application).open();
    }

    void open() {
        sender.connect();
    }

    private void toReceiver(Segment segment) {
        exchange.send(segment.bytes() - Exchange.UDP_HEADER_BYTES, () -> receiver.receive(segment));
    }

    private void toSender(Segment segment) {
        exchange.reply(segment.bytes() - Exchange.UDP_HEADER_BYTES, () -> sender.receive(segment));
    }
}
