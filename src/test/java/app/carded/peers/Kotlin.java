package app.carded.peers;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import kotlin.ResultKt;
import kotlin.Unit;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlin.jvm.functions.Function1;
import kotlinx.coroutines.BuildersKt;

/** Calls Kotlin libraries from Java. */
public final class Kotlin {
    private Kotlin() {}

    /** Runs a suspend function to its end. */
    public static <T> T await(Function1<Continuation<? super T>, Object> call) {
        try {
            return BuildersKt.<T>runBlocking(EmptyCoroutineContext.INSTANCE, (scope, next) -> call.invoke(next));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** A Kotlin lambda that returns nothing. */
    public static <T> Function1<T, Unit> block(Consumer<T> body) {
        return receiver -> {
            body.accept(receiver);
            return Unit.INSTANCE;
        };
    }

    /** A function that returns a {@code Result} has a hyphen and a hash after its name, which Java cannot spell. */
    public static Method mangled(Class<?> owner, String name, Class<?>... parameters) {
        return Arrays.stream(owner.getMethods())
                .filter(method -> method.getName().startsWith(name + "-"))
                .filter(method -> List.of(method.getParameterTypes())
                        .subList(0, Math.max(0, method.getParameterCount() - 1))
                        .equals(List.of(parameters)))
                .findFirst()
                .orElseThrow();
    }

    /** Runs such a suspend function, and throws its failure. */
    public static Object awaitResult(Method method, Object target, Object... arguments) {
        Object result = Kotlin.<Object>await(next -> {
            Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
            all[arguments.length] = next;
            return invoke(method, target, all);
        });
        // A function that suspended hands its result back in a box.
        if (result instanceof kotlin.Result<?>) {
            result = invoke(mangled(result.getClass(), "unbox"), result);
        }
        ResultKt.throwOnFailure(result);
        return result;
    }

    private static Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new IllegalStateException(e);
        }
    }
}
