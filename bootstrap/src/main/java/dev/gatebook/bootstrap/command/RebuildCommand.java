package dev.gatebook.bootstrap.command;

import dev.gatebook.application.audit.rebuild.Rebuilds;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

@Command(
        name = "rebuild",
        description =
                "Makes projections again from the ledger, while the server goes on. It exits with 1 if any chain fails.",
        sortOptions = false)
final class RebuildCommand implements Callable<Integer> {
    private static final String PATH = "/api/v1/operator/projections";

    @CommandLine.Parameters(paramLabel = "PROJECTION", description = "Such as users. Default: all.")
    List<String> projections = new ArrayList<>();

    @Option(
            names = "--tenant",
            paramLabel = "SLUG",
            description = "Only this tenant. Default: every tenant and organization.")
    @Nullable
    String tenant;

    @Mixin
    private ServerOptions server = new ServerOptions();

    private final ProgressBar bar = new ProgressBar(new PrintWriter(System.err, false, Charset.defaultCharset()));

    @Override
    public Integer call() throws InterruptedException {
        Api api = server.asOperator();
        JsonNode ended = api.follow(
                PATH, api.post(PATH + "/rebuild", new Rebuilds.Form(projections, tenant)), "the rebuild", all -> {
                    JsonNode progress = progressOf(all);
                    bar.show(
                            "Rebuilding",
                            progress.path("done").asLong(),
                            progress.path("total").asLong());
                    return all.findValuesAsString("state").contains("rebuilding");
                });
        JsonNode progress = progressOf(ended);
        progress.path("errors").forEach(error -> System.out.println(error.asString()));
        boolean whole = progress.path("errors").isEmpty();
        System.out.println(
                whole
                        ? "Rebuilt from " + progress.path("total").asLong() + " entries."
                        : "The tables of these chains are as they were.");
        return whole ? 0 : 1;
    }

    private static JsonNode progressOf(JsonNode all) {
        return all.findValues("progress").stream()
                .filter(JsonNode::isObject)
                .findFirst()
                .orElse(all.path("none"));
    }
}
