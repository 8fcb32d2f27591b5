"""Delta and Iceberg tables from Spark, with the features that the Python libraries do not write."""

import sys
from pathlib import Path

from common import ROOT
from pyspark.sql import SparkSession
from spark_delta import write_delta
from spark_iceberg import write_iceberg

SETTINGS = {
    "spark.master": "local[2]",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.extraClassPath": ":".join(map(str, Path(sys.argv[2]).glob("*.jar"))),
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m",
    "spark.driver.memory": "2g",
    "spark.ui.enabled": "false",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.leafNodeDefaultParallelism": "1",
    "spark.sql.codegen.wholeStage": "false",
    "spark.databricks.delta.snapshotPartitions": "1",
    "spark.sql.extensions": "io.delta.sql.DeltaSparkSessionExtension,"
    "org.apache.iceberg.spark.extensions.IcebergSparkSessionExtensions",
    "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
    # It keeps equality deletes under the type of their first reading, and ignores them once the key is widened.
    "spark.sql.iceberg.executor-cache.enabled": "false",
    "spark.sql.catalog.ice": "org.apache.iceberg.spark.SparkCatalog",
    "spark.sql.catalog.ice.type": "hadoop",
    "spark.sql.catalog.ice.cache-enabled": "false",
    "spark.sql.catalog.ice.warehouse": str(ROOT),
}

spark = SparkSession.builder.config(map=SETTINGS).getOrCreate()
spark.sparkContext.setLogLevel("ERROR")
write_iceberg(spark)
write_delta(spark)
spark.stop()
