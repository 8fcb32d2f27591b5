"""Deletion vectors, column mapping, widened types and every kind of checkpoint."""

from common import EVERY_TYPE, PLAIN, ROOT, expect
from pyspark.sql import SparkSession


def write_delta(spark: SparkSession) -> None:
    def table(name: str, *statements: str, versions: tuple[int, ...] = ()) -> None:
        target = f"delta.`{ROOT}/delta/{name}`"
        for statement in statements:
            spark.sql(statement.replace("$t", target))
        expect("delta", name, spark.table(target).toArrow())
        for version in versions:
            expect("delta", name, spark.sql(f"SELECT * FROM {target} VERSION AS OF {version}").toArrow(), version)

    spark.createDataFrame(EVERY_TYPE).selectExpr(
        "* EXCEPT (wall)", "CAST(wall AS TIMESTAMP_NTZ) AS wall"
    ).createTempView("typed")
    table("spark-types", "CREATE TABLE $t USING delta AS SELECT * FROM typed")
    columns = ", ".join(PLAIN.column_names)
    table("spark-partitions", f"CREATE TABLE $t USING delta PARTITIONED BY ({columns}) AS SELECT * FROM typed")

    # The deletes are sparse, dense and in runs, for the three kinds of container in a Roaring bitmap.
    table(
        "spark-vectors",
        """CREATE TABLE $t USING delta PARTITIONED BY (part)
           TBLPROPERTIES (delta.enableDeletionVectors = true, delta.checkpointInterval = 2)
           AS SELECT id, id DIV 280000 AS part FROM range(300000)""",
        "DELETE FROM $t WHERE id % 1000 = 31 OR (id BETWEEN 70000 AND 130000 AND id % 3 = 0)",
        "DELETE FROM $t WHERE id BETWEEN 140000 AND 200000",
        "UPDATE $t SET id = -id WHERE id IN (0, 299999)",
        versions=(1, 2),
    )

    for mode in ["name", "id"]:
        table(
            f"spark-mapped-by-{mode}",
            f"""CREATE TABLE $t USING delta PARTITIONED BY (`the part`)
                TBLPROPERTIES (delta.columnMapping.mode = '{mode}', delta.enableTypeWidening = true,
                  delta.feature.timestampNtz = 'supported')
                AS SELECT id, small, single, day, point, lines, map('k', point) AS points, text, flag AS `the part` FROM typed""",
            "ALTER TABLE $t RENAME COLUMN point.x TO y",
            "ALTER TABLE $t RENAME COLUMN `the part` TO part",
            "ALTER TABLE $t DROP COLUMN text",
            "ALTER TABLE $t ADD COLUMNS (text STRING, point.x STRING, lines.element.m INT)",
            "ALTER TABLE $t ALTER COLUMN small TYPE DECIMAL(12, 2)",
            "ALTER TABLE $t ALTER COLUMN single TYPE DOUBLE",
            "ALTER TABLE $t ALTER COLUMN day TYPE TIMESTAMP_NTZ",
            "INSERT INTO $t (id, small, text, part) VALUES (4, 1.25, 'new', true)",
            versions=(0,),
        )

    spark.conf.set("spark.databricks.delta.checkpoint.partSize", "2")
    for name, policy, top in [
        ("multi-part", "classic", "json"),
        ("v2-json", "v2", "json"),
        ("v2-parquet", "v2", "parquet"),
    ]:
        spark.conf.set("spark.databricks.delta.checkpointV2.topLevelFileFormat", top)
        table(
            f"spark-{name}",
            f"""CREATE TABLE $t USING delta PARTITIONED BY (part)
                TBLPROPERTIES (delta.checkpointPolicy = '{policy}', delta.checkpointInterval = 2)
                AS SELECT id, id % 5 AS part FROM range(10)""",
            "DELETE FROM $t WHERE part = 1",
            "INSERT INTO $t VALUES (10, NULL)",
            "DELETE FROM $t WHERE part = 2",
        )
        # As the log's clean-up would, so that only the checkpoint has these.
        for version in range(3):
            (ROOT / f"delta/spark-{name}/_delta_log/{version:020}.json").unlink()
