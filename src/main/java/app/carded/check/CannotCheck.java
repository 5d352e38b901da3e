package app.carded.check;

import app.carded.input.Refusal;

/** No check was opened. */
public final class CannotCheck extends Refusal {
    private static final long serialVersionUID = 1L;

    private final Obstacle obstacle;

    CannotCheck(Obstacle obstacle) {
        super(obstacle.sentence());
        this.obstacle = obstacle;
    }

    public Obstacle obstacle() {
        return obstacle;
    }
}
