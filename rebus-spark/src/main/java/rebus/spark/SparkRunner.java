package rebus.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import rebus.studies.design.Run;
import rebus.studies.running.Result;
import rebus.studies.running.Runner;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Gives runs to executors in small batches. A run depends on nothing but the parcel, so Spark may repeat a lost batch
 * anywhere. Each batch is reported as it ends, so the driver's journal can resume after a failure of the whole job.
 */
record SparkRunner(JavaSparkContext spark, Parcel parcel) implements Runner {
    private static final int MOST_BATCHES = 2000;

    @Override
    public void run(List<Run> runs, Consumer<Result> done) {
        if (runs.isEmpty()) {
            return;
        }
        spark.sc()
                .runJob(
                        spark.parallelize(runs, Math.min(runs.size(), MOST_BATCHES))
                                .rdd(),
                        new Batch(spark.broadcast(parcel)),
                        (Object batch, List<Result> results) -> {
                            results.forEach(done);
                            return BoxedUnit.UNIT;
                        },
                        ClassTag.<List<Result>>apply(List.class));
    }

    private record Batch(Broadcast<Parcel> parcel) implements Function1<Iterator<Run>, List<Result>>, Serializable {
        @Override
        public List<Result> apply(Iterator<Run> runs) {
            List<Result> results = new ArrayList<>();
            while (runs.hasNext()) {
                results.add(parcel.value().laboratory().run(runs.next()));
            }
            return results;
        }
    }
}
