package app.carded.check;

import app.carded.input.Misconfiguration;
import app.carded.input.Refusal;
import app.carded.storage.DataFiles;
import app.carded.storage.Database;
import app.carded.storage.Home;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The shop's own files in some folders of {@code kiosk-config}, with a copy of the last set that loaded. Falling back
 * on the packed files instead could drop a rule that the shop had made stricter.
 */
record LastGoodFiles(Home home, Database database, List<String> folders) {

    <T> T load(Function<DataFiles, T> loader, Consumer<Refusal> report) {
        DataFiles lastGood = stored();
        DataFiles files;
        T loaded;
        try {
            files = DataFiles.read(home, folders);
            loaded = loader.apply(files);
        } catch (Refusal wrong) {
            T fallback = loadOrThrow(loader, lastGood, wrong);
            report.accept(wrong);
            return fallback;
        }
        if (!files.equals(lastGood)) {
            store(files);
        }
        return loaded;
    }

    private static <T> T loadOrThrow(Function<DataFiles, T> loader, DataFiles files, Refusal wrong) {
        try {
            return loader.apply(files);
        } catch (Refusal noGoodOne) {
            throw new Misconfiguration(wrong.sentence(), noGoodOne);
        }
    }

    private DataFiles stored() {
        List<Map.Entry<String, String>> rows = database.read(sql -> sql.list(
                "SELECT name, text FROM last_good_file WHERE part = ?",
                row -> Map.entry(row.getString(1), row.getString(2)),
                part()));
        return new DataFiles(rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private void store(DataFiles files) {
        database.change(sql -> {
            sql.update("DELETE FROM last_good_file WHERE part = ?", part());
            for (Map.Entry<String, String> file : files.own().entrySet()) {
                sql.update("INSERT INTO last_good_file VALUES (?, ?, ?)", part(), file.getKey(), file.getValue());
            }
        });
    }

    private String part() {
        return folders.get(0);
    }
}
