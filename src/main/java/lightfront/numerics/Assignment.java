package lightfront.numerics;

import java.util.Arrays;

/** The assignment problem, by the Hungarian method with shortest augmenting paths. */
public final class Assignment {
    private Assignment() {}

    /** A different column for each row, with the largest total score. There must be at least as many columns as rows. */
    public static int[] maximise(double[][] score) {
        int rows = score.length;
        int columns = rows == 0 ? 0 : score[0].length;
        double[] rowPrice = new double[rows];
        double[] columnPrice = new double[columns + 1];
        // The extra column holds the row that is being placed.
        int[] owner = new int[columns + 1];
        Arrays.fill(owner, -1);
        for (int row = 0; row < rows; row++) {
            owner[columns] = row;
            double[] slack = new double[columns + 1];
            Arrays.fill(slack, Double.POSITIVE_INFINITY);
            int[] cameFrom = new int[columns + 1];
            boolean[] reached = new boolean[columns + 1];
            int column = columns;
            while (owner[column] >= 0) {
                reached[column] = true;
                int displaced = owner[column];
                int nearest = -1;
                for (int j = 0; j < columns; j++) {
                    if (!reached[j]) {
                        double cost = -score[displaced][j] - rowPrice[displaced] - columnPrice[j];
                        if (cost < slack[j]) {
                            slack[j] = cost;
                            cameFrom[j] = column;
                        }
                        if (nearest < 0 || slack[j] < slack[nearest]) {
                            nearest = j;
                        }
                    }
                }
                double step = slack[nearest];
                for (int j = 0; j <= columns; j++) {
                    if (reached[j]) {
                        rowPrice[owner[j]] += step;
                        columnPrice[j] -= step;
                    } else {
                        slack[j] -= step;
                    }
                }
                column = nearest;
            }
            for (; column != columns; column = cameFrom[column]) {
                owner[column] = owner[cameFrom[column]];
            }
        }
        int[] choice = new int[rows];
        for (int j = 0; j < columns; j++) {
            if (owner[j] >= 0) {
                choice[owner[j]] = j;
            }
        }
        return choice;
    }
}
