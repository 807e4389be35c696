package org.helmgrid.study.schedule;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the results of tasks by their keys. Thread-safe. */
public interface ResultStore {
    /** What was last stored under the key. */
    Optional<byte[]> load(String key);

    /** Stores a result, whole or not at all. */
    void store(String key, byte[] result);

    /** One that lasts as long as the program refers to it. */
    static ResultStore inMemory() {
        Map<String, byte[]> results = new ConcurrentHashMap<>();
        return new ResultStore() {
            @Override
            public Optional<byte[]> load(String key) {
                return Optional.ofNullable(results.get(key));
            }

            @Override
            public void store(String key, byte[] result) {
                results.put(key, result);
            }
        };
    }
}
