"""Position deletes, deletion vectors and equality deletes."""

import uuid

from common import expect
from py4j.java_gateway import JavaObject
from pyspark.sql import SparkSession

MERGE_ON_READ = "'write.delete.mode' = 'merge-on-read', 'write.update.mode' = 'merge-on-read'"


def delete_equal(spark: SparkSession, name: str, rows: list[dict[str, object]], part: str | None = None) -> None:
    """Spark's SQL writes no equality deletes, so these go through Iceberg's Java API, as Flink's do."""
    iceberg = spark._jvm.org.apache.iceberg
    table = iceberg.spark.Spark3Util.loadIcebergTable(spark._jsparkSession, f"ice.iceberg.`{name}`")
    schema = table.schema().select(list(rows[0]))
    ids = spark.sparkContext._gateway.new_array(spark._jvm.int, len(rows[0]))
    for place, column in enumerate(rows[0]):
        ids[place] = schema.findField(column).fieldId()

    def to_record(struct: JavaObject, values: dict[str, object]) -> JavaObject:
        record = iceberg.data.GenericRecord.create(struct)
        for column, value in values.items():
            outer, _, inner = column.partition(".")
            record.setField(outer, to_record(struct.fieldType(outer), {inner: value}) if inner else value)
        return record

    factory = iceberg.data.GenericAppenderFactory(table.schema(), table.spec(), ids, schema, None)
    file = table.io().newOutputFile(f"{table.location()}/data/{uuid.uuid4()}.parquet")
    partition = to_record(table.spec().partitionType(), {"part": part}) if part else None
    output = iceberg.encryption.EncryptedFiles.plainAsEncryptedOutput(file)
    writer = factory.newEqDeleteWriter(output, iceberg.FileFormat.PARQUET, partition)
    for row in rows:
        writer.write(to_record(schema.asStruct(), row))
    writer.close()
    table.newRowDelta().addDeletes(writer.toDeleteFile()).commit()


def write_iceberg(spark: SparkSession) -> None:
    def run(name: str, *statements: str) -> None:
        for statement in statements:
            spark.sql(statement.replace("$t", f"ice.iceberg.`{name}`"))

    def record(name: str) -> None:
        target = f"ice.iceberg.`{name}`"
        expect("iceberg", name, spark.table(target).toArrow())
        for (snapshot,) in spark.sql(f"SELECT snapshot_id FROM {target}.snapshots").collect():
            expect("iceberg", name, spark.sql(f"SELECT * FROM {target} VERSION AS OF {snapshot}").toArrow(), snapshot)

    for name, version in [("spark-positions", 2), ("spark-vectors", 3)]:
        run(
            name,
            f"""CREATE TABLE $t USING iceberg PARTITIONED BY (truncate(140000, id))
                TBLPROPERTIES ('format-version' = '{version}', 'write.metadata.compression-codec' = 'gzip', {MERGE_ON_READ})
                AS SELECT id, id % 7 AS pos FROM range(150000)""",
            "DELETE FROM $t WHERE id % 1000 = 31 OR (id BETWEEN 70000 AND 100000 AND id % 3 = 0)",
            "DELETE FROM $t WHERE id BETWEEN 132000 AND 141000",
            "UPDATE $t SET pos = -1 WHERE id IN (0, 149999)",
        )
        record(name)

    name = "spark-equality"
    everywhere = "INSERT INTO $t SELECT CAST(id AS INT), part, nullif(CAST(id AS STRING), '0'), named_struct('k', CAST(id AS INT))"
    everywhere += " FROM range(8), VALUES ('a'), ('b') AS parts(part)"
    run(
        name,
        f"""CREATE TABLE $t (id INT, part STRING, tag STRING, s STRUCT<k: INT>) USING iceberg PARTITIONED BY (part)
            TBLPROPERTIES ({MERGE_ON_READ})""",
        everywhere,
    )
    delete_equal(spark, name, [{"id": 1}, {"id": 2}], part="a")
    delete_equal(spark, name, [{"id": 0, "tag": None}, {"id": 3, "tag": "other"}], part="b")
    run(name, everywhere, "CALL ice.system.rewrite_manifests('$t')", "ALTER TABLE $t DROP PARTITION FIELD part")
    delete_equal(spark, name, [{"tag": "4"}])
    run(name, "DELETE FROM $t WHERE id = 6", "ALTER TABLE $t RENAME COLUMN tag TO label", everywhere)
    run(name, "ALTER TABLE $t ALTER COLUMN id TYPE BIGINT")
    record(name)

    name = "spark-nested-equality"
    run(name, "CREATE TABLE $t (id INT, part STRING, tag STRING, s STRUCT<k: INT>) USING iceberg", everywhere)
    delete_equal(spark, name, [{"s.k": 5}])
    record(name)

    run("spark-orc", "CREATE TABLE $t USING iceberg TBLPROPERTIES ('write.format.default' = 'orc') AS SELECT 1 AS id")
