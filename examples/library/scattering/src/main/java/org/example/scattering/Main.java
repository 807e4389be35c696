package org.example.scattering;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.Solution;

/** Helmgrid as a library. output.txt holds what this prints; its far fields are those of the circle's Bessel series. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Problem soft = circle(Boundary.soft(), 10);
        print("soft circle", Helmgrid.solve(soft));
        overrideABinding(soft);
        followProgress(soft);
        cancel(soft);
        solveTwoAtOnce(soft, circle(Boundary.hard(), 7));
    }

    private static Problem circle(Boundary boundary, double wavenumber) {
        return Problem.builder()
                .scatterer(Shapes.circle(0, 0, 1), boundary)
                .wavenumber(wavenumber)
                .incident(Incident.planeWave(30))
                .accuracy(1e-8)
                .build();
    }

    private static void overrideABinding(Problem problem) {
        IterativeMethod gmres = Helmgrid.builder().build().providers(IterativeMethod.class).stream()
                .filter(method -> method.name().equals("gmres"))
                .findFirst()
                .orElseThrow();
        IterativeMethod mine = new Restarted(gmres);
        Helmgrid helmgrid = Helmgrid.builder()
                .override(binder -> binder.bind(IterativeMethod.class).toInstance(mine))
                .build();
        Solution solution = helmgrid.run(problem);
        print("by " + solution.report().plugins().get(Service.METHOD), solution);
    }

    private static void followProgress(Problem problem) {
        List<String> stages = new CopyOnWriteArrayList<>();
        Helmgrid.builder().progress(stages::add).build().run(problem);
        System.out.println("first stage: " + stages.get(0));
    }

    private static void cancel(Problem problem) {
        AtomicBoolean stop = new AtomicBoolean();
        Helmgrid helmgrid =
                Helmgrid.builder().workers(Workers.all().until(stop::get)).build();
        try {
            helmgrid.run(problem, stage -> stop.set(stage.startsWith("assembling")));
        } catch (CancellationException e) {
            System.out.println("cancelled");
        }
    }

    private static void solveTwoAtOnce(Problem first, Problem second) {
        Helmgrid helmgrid = Helmgrid.builder().build();
        CompletableFuture<Solution> other = CompletableFuture.supplyAsync(() -> helmgrid.run(second));
        print("at once, soft", helmgrid.run(first));
        print("at once, hard", other.join());
    }

    private static void print(String title, Solution solution) {
        Complex back = solution.farField(210);
        System.out.printf(
                Locale.ROOT,
                "%s: F = %.6f %+.6fi, converged %b%n",
                title,
                back.re(),
                back.im(),
                solution.report().converged());
    }
}
