package app.carded.scanner;

import app.carded.input.InputFile;
import app.carded.settings.ScannerSettings;
import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * A scanner on a serial port, real or over USB. A scan ends with silence, since a licence holds line ends and a signed
 * code may hold any byte. The port is opened again whenever it has gone.
 */
public final class SerialScanner implements AutoCloseable {
    /** More than any barcode holds. A longer scan is cut here, and so is still too long to be judged. */
    static final int LONGEST_SCAN = 16 * InputFile.KIB + 1;

    private static final int SILENCE_MILLIS = 200;
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

    private final String portName;
    private final int baud;
    private final ScanListener listener;
    private final Availability availability;
    private final CountDownLatch closed = new CountDownLatch(1);

    private SerialScanner(String portName, int baud, ScanListener listener) {
        this.portName = portName;
        this.baud = baud;
        this.listener = listener;
        this.availability = new Availability(listener);
    }

    /** Listens on its own thread until closed. Empty where the settings name no port. */
    public static Optional<SerialScanner> start(ScannerSettings settings, ScanListener listener) {
        return settings.serialPort().map(port -> {
            SerialScanner scanner = new SerialScanner(port, settings.serialBaud(), listener);
            Camera.daemon("serial-scanner").newThread(scanner::run).start();
            return scanner;
        });
    }

    /** Why the port in the settings would not open. It is left closed, since a running kiosk may hold it. */
    public static Optional<ScannerProblem> problem(ScannerSettings settings) {
        try {
            return settings.serialPort().filter(name -> !isPresent(name)).map(name -> ScannerProblem.NO_SERIAL_PORT);
        } catch (LinkageError unloadable) {
            return Optional.of(ScannerProblem.NO_SERIAL_LIBRARY);
        }
    }

    private static boolean isPresent(String name) {
        if (name.startsWith("/")) {
            return Files.isReadable(Path.of(name)) && Files.isWritable(Path.of(name));
        }
        return Arrays.stream(SerialPort.getCommPorts())
                .anyMatch(port -> port.getSystemPortName().equalsIgnoreCase(name));
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void run() {
        try {
            do {
                connect();
            } while (!closed.await(BETWEEN_TRIES.toMillis(), TimeUnit.MILLISECONDS));
        } catch (LinkageError unloadable) {
            availability.lost(ScannerProblem.NO_SERIAL_LIBRARY);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void connect() {
        // Given a path that is gone, the library would open whatever has the same last name under /dev.
        if (isPresent(portName)) {
            open().ifPresent(port -> {
                try {
                    availability.working();
                    listen(port);
                } finally {
                    port.closePort();
                }
            });
        }
        if (isRunning()) {
            availability.lost(ScannerProblem.NO_SERIAL_PORT);
        }
    }

    private Optional<SerialPort> open() {
        try {
            SerialPort port = SerialPort.getCommPort(portName);
            port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
            port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, SILENCE_MILLIS, 0);
            // What waited in the port was scanned for some earlier customer.
            port.flushIOBuffers();
            return port.openPort() ? Optional.of(port) : Optional.empty();
        } catch (SerialPortInvalidPortException gone) {
            return Optional.empty();
        }
    }

    /** Returns when the port fails. A scan that the failure cut short is dropped. */
    private void listen(SerialPort port) {
        ByteArrayOutputStream scan = new ByteArrayOutputStream();
        byte[] chunk = new byte[InputFile.KIB];
        while (isRunning()) {
            int count = port.readBytes(chunk, chunk.length);
            if (count > 0) {
                scan.write(chunk, 0, Math.min(count, LONGEST_SCAN - scan.size()));
            } else if (count < 0 || port.bytesAvailable() < 0) {
                return;
            } else if (scan.size() > 0 && isRunning()) {
                listener.scanned(scan.toByteArray());
                scan = new ByteArrayOutputStream();
            }
        }
    }

    private boolean isRunning() {
        return closed.getCount() > 0;
    }
}
