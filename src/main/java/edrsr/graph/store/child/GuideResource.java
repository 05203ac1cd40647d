package edrsr.graph.store.child;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.core.Response;

/** Serves the Browser guide and style sheet from Browser's own address, so that they need no other port and no network. */
@Path("/")
public final class GuideResource {
    /** The folder of the files, in the store's folder. */
    public static final String FOLDER = "guide";

    public GuideResource() {}

    @GET
    @Path("{name: [a-z]+(\\.[a-z]+|-[0-9]+)?}")
    public Response file(@PathParam("name") String name) throws IOException {
        File file = new File(new File(System.getenv("NEO4J_HOME"), FOLDER), name);
        if (!file.isFile()) {
            return Response.status(Response.Status.NOT_FOUND).build();
        }
        String type = name.contains(".") ? "text/plain" : "text/html";
        return Response.ok(Files.readAllBytes(file.toPath()), type + "; charset=UTF-8")
                .build();
    }
}
