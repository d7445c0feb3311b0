package dev.gatebook.bootstrap.command;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "checkpoint",
        description = "Prints a tenant's signed head, to be kept away from the database.",
        sortOptions = false)
final class CheckpointCommand implements Callable<Integer> {
    @Option(names = "--tenant", paramLabel = "SLUG", description = "The tenant. Default: the key's own.")
    @Nullable
    String tenant;

    @Mixin
    private ServerOptions server = new ServerOptions();

    @Override
    public Integer call() throws InterruptedException {
        System.out.println(server.forTenant(tenant)
                .get("/api/v1/audit/checkpoint")
                .at("/data/checkpoint")
                .asString());
        return 0;
    }
}
