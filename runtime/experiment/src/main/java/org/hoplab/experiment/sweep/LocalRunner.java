package org.hoplab.experiment.sweep;

/** Makes runs on this machine, so many at a time. */
public record LocalRunner(int jobs) implements Runner {
    @Override
    public void run(Sweep sweep) {
        SlurmFolder.existing(sweep.folder()).ifPresent(shared -> shared.collect(sweep.lines(), sweep::restore));
        new Workers(sweep.plan(), sweep.pending().iterator(), sweep::add)
                .run(Math.min(jobs, sweep.plan().grid().runs()), sweep::showProgress, sweep.monitor()::isCancelled);
    }
}
