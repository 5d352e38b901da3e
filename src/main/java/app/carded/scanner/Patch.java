package app.carded.scanner;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * The part of a frame that looks most like a barcode: the largest cluster of strong edges.
 *
 * @param angle how far its edges are turned from the frame's, in radians, within an eighth of a turn
 * @param left with the next three, its bounds along its own turned axes
 */
record Patch(double angle, double left, double top, double right, double bottom) {
    private static final int CELL = 16;
    private static final int LEAST_CELLS = 12;
    private static final double SHARE_OF_STRONGEST = 0.35;
    private static final int QUIET_ZONE = 2 * CELL;

    static Optional<Patch> find(Frame frame) {
        Edges edges = new Edges(frame);
        List<Integer> cells = edges.strongestCluster();
        double cosines = cells.stream().mapToDouble(cell -> edges.cosines[cell]).sum();
        double sines = cells.stream().mapToDouble(cell -> edges.sines[cell]).sum();
        if (cells.size() < LEAST_CELLS) {
            return Optional.empty();
        }
        double angle = Math.atan2(sines, cosines) / 4;
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        for (int cell : cells) {
            int row = cell / edges.columns;
            double x = (cell % edges.columns + 0.5) * CELL;
            double y = (row + 0.5) * CELL;
            along.accept(x * Math.cos(angle) + y * Math.sin(angle));
            across.accept(y * Math.cos(angle) - x * Math.sin(angle));
        }
        return Optional.of(new Patch(
                angle,
                along.getMin() - QUIET_ZONE,
                across.getMin() - QUIET_ZONE,
                along.getMax() + QUIET_ZONE,
                across.getMax() + QUIET_ZONE));
    }

    double area() {
        return (right - left) * (bottom - top);
    }

    /** The upright rectangle of the frame that holds it. */
    Rectangle bounds() {
        return AffineTransform.getRotateInstance(angle)
                .createTransformedShape(new Rectangle2D.Double(left, top, right - left, bottom - top))
                .getBounds();
    }

    /** Cuts it out, turned upright and enlarged. Whatever lies outside the frame takes the paper's colour. */
    Frame cutFrom(Frame frame, double scale) {
        int width = (int) ((right - left) * scale);
        int height = (int) ((bottom - top) * scale);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        byte[] upright = new byte[width * height];
        int paper = lightest(frame);
        for (int row = 0; row < height; row++) {
            double across = top + row / scale;
            double x = left * cos - across * sin;
            double y = left * sin + across * cos;
            for (int column = 0; column < width; column++, x += cos / scale, y += sin / scale) {
                boolean inside = x >= 0 && y >= 0 && x < frame.width() - 1 && y < frame.height() - 1;
                upright[row * width + column] = (byte) (inside ? between(frame, x, y) : paper);
            }
        }
        return new Frame(width, height, upright);
    }

    private int lightest(Frame frame) {
        Rectangle area = bounds().intersection(new Rectangle(frame.width(), frame.height()));
        int lightest = 0;
        for (int x = area.x; x < area.x + area.width; x++) {
            lightest = Math.max(lightest, frame.at(x, area.y + area.height / 2));
        }
        return lightest;
    }

    private static int between(Frame frame, double x, double y) {
        int column = (int) x;
        int row = (int) y;
        int east = (int) ((x - column) * 256);
        int south = (int) ((y - row) * 256);
        int upper = frame.at(column, row) * (256 - east) + frame.at(column + 1, row) * east;
        int lower = frame.at(column, row + 1) * (256 - east) + frame.at(column + 1, row + 1) * east;
        return (upper * (256 - south) + lower * south) >> 16;
    }

    /** Each cell's gradients, summed at four times their angle, so that edges at right angles add up and noise cancels. */
    private static final class Edges {
        final int columns;
        final int rows;
        final double[] cosines;
        final double[] sines;
        final double[] strength;

        Edges(Frame frame) {
            columns = frame.width() / CELL + 1;
            rows = frame.height() / CELL + 1;
            cosines = new double[columns * rows];
            sines = new double[columns * rows];
            strength = new double[columns * rows];
            for (int y = 1; y < frame.height() - 1; y += 2) {
                for (int x = 1 + y / 2 % 2; x < frame.width() - 1; x += 2) {
                    add(frame, x, y);
                }
            }
        }

        /** Scharr's operator, whose angles stay true on bars only two pixels wide. */
        private void add(Frame frame, int x, int y) {
            int falling = frame.at(x + 1, y + 1) - frame.at(x - 1, y - 1);
            int rising = frame.at(x + 1, y - 1) - frame.at(x - 1, y + 1);
            double dx = 3 * (falling + rising) + 10 * (frame.at(x + 1, y) - frame.at(x - 1, y));
            double dy = 3 * (falling - rising) + 10 * (frame.at(x, y + 1) - frame.at(x, y - 1));
            double square = dx * dx + dy * dy;
            if (square > 0) {
                double length = Math.sqrt(square);
                double cos2 = (dx * dx - dy * dy) / square;
                double sin2 = 2 * dx * dy / square;
                int cell = y / CELL * columns + x / CELL;
                cosines[cell] += length * (cos2 * cos2 - sin2 * sin2);
                sines[cell] += length * 2 * cos2 * sin2;
                strength[cell] += length;
            }
        }

        List<Integer> strongestCluster() {
            double[] score = new double[cosines.length];
            Arrays.setAll(score, this::strengthAround);
            double[] sorted = Arrays.stream(score).sorted().toArray();
            double noise = sorted[sorted.length / 8];
            double least = noise + (sorted[sorted.length - 1] - noise) * SHARE_OF_STRONGEST;
            List<Integer> best = List.of();
            double bestScore = 0;
            boolean[] taken = new boolean[score.length];
            for (int seed = 0; seed < score.length; seed++) {
                List<Integer> cluster = new ArrayList<>();
                double total = 0;
                for (Deque<Integer> open = new ArrayDeque<>(List.of(seed)); !open.isEmpty(); ) {
                    int cell = open.pop();
                    if (!taken[cell] && score[cell] > least) {
                        taken[cell] = true;
                        cluster.add(cell);
                        total += score[cell];
                        Arrays.stream(around(cell)).forEach(open::push);
                    }
                }
                if (total > bestScore) {
                    best = cluster;
                    bestScore = total;
                }
            }
            return best;
        }

        private double strengthAround(int cell) {
            return Arrays.stream(around(cell))
                    .mapToDouble(near -> strength[near])
                    .sum();
        }

        /** The cell and its eight neighbours. At the frame's border the nearest cell stands in. */
        private int[] around(int cell) {
            int[] near = new int[9];
            for (int i = 0; i < near.length; i++) {
                int row = Math.max(0, Math.min(rows - 1, cell / columns + i / 3 - 1));
                near[i] = row * columns + Math.max(0, Math.min(columns - 1, cell % columns + i % 3 - 1));
            }
            return near;
        }
    }
}
