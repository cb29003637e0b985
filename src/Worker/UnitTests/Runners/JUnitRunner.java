package judge;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test method, in every class that declares or inherits it. UnitTestRun describes the protocol. */
public final class JUnitRunner implements TestExecutionListener, PostDiscoveryFilter {
    private final String className;
    private final String methodName;
    private String failure;
    private boolean isFound;
    private boolean hasPassed;

    private JUnitRunner(String id) {
        className = id.split("\\.")[0];
        methodName = id.split("\\.")[1];
    }

    public static void main(String[] arguments) throws IOException {
        String[] request = new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\n");
        // The submission must not be able to read the request again.
        System.in.close();
        System.setIn(InputStream.nullInputStream());

        String failure = new JUnitRunner(request[2]).run();
        System.out.flush();
        String report = failure == null ? request[0] + "\n" : request[1] + " " + failure;
        new FileOutputStream(FileDescriptor.out).write(("\n" + report).getBytes(StandardCharsets.UTF_8));
        Runtime.getRuntime().halt(0);
    }

    private String run() {
        LauncherFactory.create().execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(Path.of("/program/.judge"))))
                .filters(this)
                .build(),
            this);
        if (failure != null) {
            return failure;
        }
        if (!isFound) {
            return "JE\nJUnit does not find this test. Make it neither private nor static.";
        }
        return hasPassed ? null : "WA\nThe test was skipped.";
    }

    @Override
    public FilterResult apply(TestDescriptor test) {
        boolean isWanted = test.getSource().orElse(null) instanceof MethodSource source
            && source.getMethodName().split("\\[")[0].equals(methodName)
            && isOrExtendsWantedClass(source.getJavaClass());
        isFound |= isWanted;
        return FilterResult.includedIf(isWanted);
    }

    @Override
    public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
            hasPassed |= test.isTest();
        } else if (failure == null) {
            Throwable error = result.getThrowable().orElseGet(AssertionError::new);
            String ownFrames = Arrays.stream(error.getStackTrace())
                                   .filter(frame -> !frame.getClassName().matches("(java|jdk|judge|org\\.junit)\\..*"))
                                   .limit(10)
                                   .map(frame -> "\n    at " + frame)
                                   .collect(Collectors.joining());
            String verdict = error instanceof AssertionError ? "WA" : "RTE";
            failure = verdict + "\n" + test.getDisplayName() + "\n" + error + ownFrames;
        }
    }

    private boolean isOrExtendsWantedClass(Class<?> type) {
        return type != null
            && (type.getSimpleName().equals(className) || isOrExtendsWantedClass(type.getSuperclass())
                || Arrays.stream(type.getInterfaces()).anyMatch(this::isOrExtendsWantedClass));
    }
}
