package org.hoplab.traffic.tcp;

import java.util.Optional;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Timer;
import org.hoplab.api.transport.Exchange;
import org.hoplab.api.transport.Transport;
import org.hoplab.traffic.tcpcore.Connection;
import org.hoplab.traffic.tcpcore.TcpOptions;

/**
 * Web-like traffic: transfers that begin as a Poisson process, each on a connection of its own. Their times and sizes
 * do not depend on how earlier ones fare, so every protocol is offered the same.
 */
record TransferStream(TcpOptions options, long meanInterval, int meanBytes, Optional<Double> shape)
        implements Transport {
    /** A connection never gives up, so an overloaded flow would fill the memory. Further transfers never complete. */
    static final int MAX_OPEN = 1000;

    @Override
    public void open(Exchange exchange) {
        new Client(this, exchange).await();
    }

    long drawBytes(RandomStream random) {
        return shape.isEmpty() ? meanBytes : Math.max(1, Math.round(pareto(meanBytes, shape.get(), random)));
    }

    private static double pareto(double mean, double shape, RandomStream random) {
        return mean * (shape - 1) / shape * StrictMath.pow(1 - random.uniform(), -1 / shape);
    }

    private static final class Client {
        private final TransferStream stream;
        private final Exchange exchange;
        private final Timer next;
        private int open;

        Client(TransferStream stream, Exchange exchange) {
            this.stream = stream;
            this.exchange = exchange;
            next = exchange.timer(this::request);
        }

        void await() {
            next.start(Math.round(exchange.random().exponential((double) stream.meanInterval)));
        }

        private void request() {
            if (exchange.isStopped()) {
                return;
            }
            long bytes = stream.drawBytes(exchange.random());
            Runnable completion = exchange.beginTransfer();
            if (open < MAX_OPEN) {
                open++;
                Connection.transfer(exchange, stream.options, bytes, () -> {
                    open--;
                    completion.run();
                });
            }
            await();
        }
    }
}
